import { resolveInTree } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { describePlatform, isNamedFor, type Platform } from '../../../npm/platform.ts';
import type { Settings } from '../../../options/settings.ts';

/**
 * Some packages get their native code from one optional dependency for each platform, such as
 * `@img/sharp-linux-arm64`. Checks that each of them has the dependency for the target.
 */
export function findPlatformPackageFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  { isExcluded }: Pick<Settings, 'isExcluded'>,
  target: Platform,
): string[] {
  return [...packages].flatMap(([dir, { name: packageName, optionalDependencies = {} }]) => {
    const candidates = Object.keys(optionalDependencies).filter((name) => isNamedFor(name, target));
    if (candidates.length === 0) return [];
    const isSupplied = candidates.some(
      (name) => isExcluded(name) || resolveInTree(tree, dir, name),
    );
    if (isSupplied) return [];
    const platform = describePlatform(target);
    return [`${packageName} needs ${candidates[0]} on ${platform}, which the lockfile lacks`];
  });
}
