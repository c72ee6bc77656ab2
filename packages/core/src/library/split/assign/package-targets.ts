import { listIn, type Manifest } from '../../../npm/manifest.ts';
import { resolveConditionalTargets, resolveExportedTargets } from '../../../npm/package-exports.ts';
import type { Load } from '../../../trace/scan/script-scan.ts';
import { differsInBrowser } from '../codebase/conditions.ts';

/** Whether `exports` or `imports` decides where a subpath leads, rather than the file system. */
export function usesSubpathMap(manifest: Manifest, subpath: string): boolean {
  return subpath.startsWith('#') || Boolean(manifest.exports);
}

/** The targets to try in turn for `./subpath` or `#name`. With `wantsTypes`, types come first. */
export function targetsOf(
  manifest: Manifest,
  subpath: string,
  by: Load['by'],
  wantsTypes: boolean,
): string[] {
  if (usesSubpathMap(manifest, subpath)) {
    const typeTargets = wantsTypes ? resolveConditionalTargets(manifest, subpath, by, 'types') : [];
    return [...typeTargets, ...resolveExportedTargets(manifest, subpath, by)];
  }
  if (subpath !== '.') return [subpath];
  const typeTargets = wantsTypes ? listIn(manifest.types ?? manifest.typings) : [];
  return [...typeTargets, ...listIn(manifest.main), 'index'];
}

/**
 * Whether the file for a subpath depends on the environment. A `#name` has to lead to one file
 * everywhere. A subpath of `exports` may not give browsers another file than Node, unless the
 * manifest is the project's own, because that package is published with its `exports` intact.
 */
export function isConditional(
  manifest: Manifest,
  subpath: string,
  by: Load['by'],
  isProject: boolean,
): boolean {
  if (!subpath.startsWith('#')) return !isProject && differsInBrowser(manifest, subpath);
  const nodeTargets = resolveExportedTargets(manifest, subpath, by);
  const browserTargets = resolveConditionalTargets(manifest, subpath, by, 'browser');
  return new Set([...nodeTargets, ...browserTargets]).size > 1;
}
