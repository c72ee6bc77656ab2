import { PackageSplitterError } from '../../../errors/errors.ts';
import { recordIn, type Manifest } from '../../../npm/manifest.ts';
import { resolveConditionalTargets, resolveExportedTargets } from '../../../npm/package-exports.ts';

/** Every string in a field such as `exports` or `bin`, under any subpath or condition. */
export function targetsIn(field: unknown): string[] {
  if (typeof field === 'string') return [field];
  const children = Array.isArray(field) ? field : Object.values(recordIn(field));
  return children.flatMap(targetsIn);
}

/** Whether `exports` gives browsers a file for a subpath that it never gives Node. */
export function differsInBrowser(manifest: Manifest, subpath: string): boolean {
  const nodeTargets = resolveExportedTargets(manifest, subpath, 'either');
  return (['import', 'require'] as const)
    .flatMap((by) => resolveConditionalTargets(manifest, subpath, by, 'browser'))
    .some((target) => !nodeTargets.includes(target));
}

/**
 * Splitting resolves each request to one file. If the file depends on a condition, that choice
 * would be wrong in some environment, so the request is refused.
 */
export function createConditionalError(request: string, file: string): PackageSplitterError {
  return new PackageSplitterError(
    'SPLIT_FAILED',
    `"${request}" leads to different files under different conditions.`,
    {
      file,
      hint:
        'Let the build resolve it, give each file a subpath, ' +
        'or import a published package that makes the choice.',
    },
  );
}
