import { manifestAt, packageOfPath } from '../files/packages-in-tree.ts';
import type { FileTree } from '../model/file-tree.ts';
import { declaredEdges, type Edge } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import { indexPackageNames, type PackageNames } from './scan/scanner.ts';

/** Whether `path` is one of the app's own files, rather than a file of a package. */
export function isInApp(path: string): boolean {
  return packageOfPath(path) === '';
}

/** The manifest of the package that holds `path`. Outside node_modules, that is the app's. */
export function owningManifestOf(tree: FileTree, path: string): Manifest {
  return manifestAt(tree, packageOfPath(path) || '.') ?? {};
}

/** The dependencies that the package which holds `path` declares. */
export function declaredEdgesOf(tree: FileTree, path: string): Edge[] {
  return declaredEdges(owningManifestOf(tree, path));
}

/** The packages that a string may name in a package's code: its dependencies, and itself. */
export function namesKnownTo(tree: FileTree, packageDir: string): PackageNames {
  const manifest = manifestAt(tree, packageDir || '.') ?? {};
  const names = declaredEdges(manifest).map(({ name }) => name);
  if (packageDir !== '' && manifest.name) names.push(manifest.name);
  return indexPackageNames(names, { isApp: packageDir === '' });
}
