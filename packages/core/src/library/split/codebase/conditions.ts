import { PackageSplitterError } from '../../../errors/errors.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { conditionalTargets, exportedTargets } from '../../../npm/package-exports.ts';

/** Whether `exports` gives browsers a file for a subpath that it never gives Node. */
export function differsInBrowser(manifest: Manifest, subpath: string): boolean {
  const inNode = exportedTargets(manifest, subpath, 'either');
  return (['import', 'require'] as const)
    .flatMap((by) => conditionalTargets(manifest, subpath, by, 'browser'))
    .some((target) => !inNode.includes(target));
}

/** Splitting settles each request on one file, which would be the wrong one somewhere. */
export function conditionalError(request: string, file: string): PackageSplitterError {
  return new PackageSplitterError(
    'SPLIT_FAILED',
    `"${request}" leads to different files under different conditions.`,
    {
      file,
      hint: 'Let the build resolve it, give each file a subpath, or import a published package that makes the choice.',
    },
  );
}
