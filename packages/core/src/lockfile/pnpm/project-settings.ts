import { posix } from 'node:path';
import { hexDigest } from '../../encoding/digest.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';

export const WORKSPACE_FILE = 'pnpm-workspace.yaml';

/** pnpm 9 reads its settings from package.json, 12 from the workspace file, and 10 from both. */
export interface PnpmConfig {
  inManifest: Record<string, unknown>;
  inWorkspace: Record<string, unknown>;
  get(key: string): unknown;
}

export function pnpmConfig(repository: Repository): PnpmConfig {
  const inManifest = recordIn(repository.manifest('.').pnpm);
  const inWorkspace = repository.settings(WORKSPACE_FILE);
  const given = (key: string): unknown => inWorkspace[key] ?? inManifest[key];
  function get(key: string): unknown {
    // The file stays behind, so its names join the list that travels.
    const file = key === 'onlyBuiltDependencies' && given('onlyBuiltDependenciesFile');
    if (typeof file !== 'string') return given(key);
    return [...listIn(given(key)), ...repository.list(file)];
  }
  return { inManifest, inWorkspace, get };
}

export function mayBuild(repository: Repository, name: string): boolean | undefined {
  const config = pnpmConfig(repository);
  const names = (selectors: string[]): boolean =>
    selectors.some((one) => splitDescriptor(one).name === name);
  if (config.get('dangerouslyAllowAllBuilds') === true) return true;
  if (names(listIn(config.get('neverBuiltDependencies') ?? config.get('ignoredBuiltDependencies'))))
    return false;
  const [only, allowed] = [config.get('onlyBuiltDependencies'), config.get('allowBuilds')];
  if (only === undefined && allowed === undefined) {
    // With no list, pnpm 10 and later run none. The lockfile does not say which pnpm wrote it.
    const used =
      repository.manifest('.').packageManager ??
      repository.settings('node_modules/.modules.yaml').packageManager;
    return /^pnpm@\d\d/.test(String(used)) ? false : undefined;
  }
  const approved = Object.entries(recordIn(allowed)).flatMap(([key, value]) =>
    value === true ? key : [],
  );
  return names([...listIn(only), ...approved]);
}

/** The path of a locked patch, which must still be the file that was locked. */
export function lockedPatchPath(
  repository: Repository,
  lockfile: string,
  selector: string,
  hash: string,
): string {
  const configured = recordIn(pnpmConfig(repository).get('patchedDependencies'))[selector];
  const path = typeof configured === 'string' ? posix.normalize(configured) : undefined;
  if (path !== undefined && hashesOf(repository.text(path)).includes(hash)) return path;
  throw new PackageSplitterError(
    'LOCKFILE_OUT_OF_DATE',
    `The patch for ${selector} has changed or gone since it was locked.`,
    {
      file: lockfile,
      hint: 'Run `pnpm install`, and commit the lockfile.',
    },
  );
}

/** SHA-256 in hex since pnpm 10; before that, MD5 in base32. */
function hashesOf(patch: string): string[] {
  const text = patch.replaceAll('\r\n', '\n');
  const bits = BigInt(`0x${hexDigest('md5', text)}`)
    .toString(2)
    .padStart(128, '0')
    .padEnd(130, '0');
  const base32 = bits.replace(/.{5}/g, (group) =>
    'abcdefghijklmnopqrstuvwxyz234567'.charAt(Number.parseInt(group, 2)),
  );
  return [hexDigest('sha256', text), base32];
}
