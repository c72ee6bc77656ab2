import { manifestAt } from '../files/packages-in-tree.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Platform } from '../npm/platform.ts';
import type { TreeResolver } from './resolve/tree-resolver.ts';
import { withoutForeignBinaries } from './runtime-files.ts';

/** The optional dependencies of a package that are each made for one platform. */
interface PlatformPackages {
  dirs: string[];
  /** The addons of those that are for another platform, where one of them is for the target. */
  foreignBinaries: string[];
}

/** Builds for both glibc and musl are installed where their manifests have no `libc` field. */
export function findPlatformPackages(
  tree: FileTree,
  resolver: TreeResolver,
  packageDir: string,
  target: Platform,
): PlatformPackages {
  const dirs = Object.keys(manifestAt(tree, packageDir)?.optionalDependencies ?? {})
    .flatMap((name) => resolver.findPackage(packageDir, name) ?? [])
    .filter((dir) => {
      const { os, cpu } = manifestAt(tree, dir) ?? {};
      return os || cpu;
    });
  const addons = dirs
    .flatMap((dir) => resolver.filesOf(dir))
    .filter((path) => path.endsWith('.node'));
  const fittingAddons = withoutForeignBinaries(tree, addons, target);
  return { dirs, foreignBinaries: addons.filter((path) => !fittingAddons.includes(path)) };
}
