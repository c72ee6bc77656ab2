import { memoize } from '../../control/memoize.ts';
import { findBundledDirs } from '../../npm/bundled.ts';
import type { Entries } from './document.ts';
import { holderOf, isInstalledPath, type PathResolver } from './keys.ts';

/** Gives the path of the package whose tarball holds `path`; `undefined` if none does. */
export type OwnerLookup = (path: string) => string | undefined;

/**
 * npm also sets `inBundle` on all that the root or a workspace lists in `bundleDependencies`, and
 * on everything below that. Those packages are fetched one by one, like any other.
 */
export function createOwnerLookup(entries: Entries, resolvePath: PathResolver): OwnerLookup {
  const tree = { resolve: resolvePath, readManifest: (path: string) => entries[path] };
  const bundledPathsOf = memoize((holder: string) => findBundledDirs(tree, holder));
  const findOwner: OwnerLookup = (path) => {
    const holder = holderOf(path);
    if (!entries[path]?.inBundle || !isInstalledPath(holder)) return undefined;
    const outerOwner = findOwner(holder);
    if (outerOwner !== undefined) return outerOwner;
    // Below a package that has the flag itself, the flag says nothing about that package's tarball.
    const isInTarball = !entries[holder]?.inBundle || bundledPathsOf(holder).has(path);
    return isInTarball ? holder : undefined;
  };
  return findOwner;
}
