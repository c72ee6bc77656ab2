import { declaredEdges } from './graph.ts';
import { bundledNames, type Manifest } from './manifest.ts';

/** Captures the first package name in a path such as `node_modules/@s/a/index.js`. */
const OWN_MODULE = /^node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Packages in node_modules folders: on a disk, in an artifact or in a lockfile. */
export interface PackageTree {
  /** The folder that `name` resolves to for the package in the folder `from`. */
  resolve(from: string, name: string): string | undefined;
  readManifest(dir: string): Manifest | undefined;
}

/**
 * The folders of the packages that came inside the tarball of the package in `ownerDir`. As in npm,
 * those are the ones that its manifest names, and whatever they load from within `ownerDir`.
 */
export function findBundledDirs(tree: PackageTree, ownerDir: string): Set<string> {
  const dirs = new Set<string>();
  const addIfInside = (from: string, name: string): void => {
    const dir = tree.resolve(from, name);
    if (dir !== undefined && isBelow(ownerDir, dir)) dirs.add(dir);
  };
  for (const name of bundledNames(tree.readManifest(ownerDir) ?? {})) addIfInside(ownerDir, name);
  // The loop also visits the folders that it adds.
  for (const dir of dirs) {
    for (const { name } of declaredEdges(tree.readManifest(dir) ?? {})) addIfInside(dir, name);
  }
  return dirs;
}

function isBelow(parentDir: string, dir: string): boolean {
  return dir.startsWith(`${parentDir}/`) || dir.startsWith(`${parentDir}\\`);
}

/** The names of the packages in a package's own node_modules, given paths from its folder. */
export function namesInOwnModules(paths: string[]): string[] {
  const names = paths.flatMap((path) => OWN_MODULE.exec(path)?.[1] ?? []);
  return [...new Set(names)];
}
