import type { Warning } from '../../../errors/errors.ts';
import { hasInstallScript, type Manifest } from '../../../npm/manifest.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { sourceFoldersOf, type Layout } from '../plan/layout.ts';

/** Splitting keeps no scripts, so warn if a package's sources have one that runs on install. */
export function findLostInstallScript(
  codebase: Codebase,
  layout: Layout,
  publishedName: string,
  manifest: Manifest,
): Warning | undefined {
  const dir = sourceFoldersOf(layout).find((folder) => hasInstallScript(codebase.manifest(folder)));
  if (dir === undefined || hasInstallScript(manifest)) return undefined;
  return {
    code: 'SCRIPT_LEFT_OUT',
    message:
      `${publishedName} does not get the install script of ${dir}/package.json. ` +
      'If consumers need it, add it with the manifest option.',
  };
}
