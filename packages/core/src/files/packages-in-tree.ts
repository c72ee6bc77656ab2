// Finds packages and their manifests in a file tree, without looking at the folders on disk.
import { posix } from 'node:path';
import { decodeText } from '../encoding/text.ts';
import { isPackageManifest, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import { parsePublishedManifest, type Manifest } from '../npm/manifest.ts';
import { readContent } from './file-content.ts';

/** Matches one or more `node_modules/name/` or `node_modules/@scope/name/` at a path's start. */
const PACKAGE_FOLDERS = /^(?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+/;

const manifestByFile = new WeakMap<ArtifactFile, Manifest>();

/** The package.json in a folder of the tree. Each file is parsed only once. */
export function manifestAt(tree: FileTree, dir: string): Manifest | undefined {
  const path = dir === '.' ? 'package.json' : `${dir}/package.json`;
  const file = tree.get(path);
  if (!file || 'link' in file) return undefined;
  let manifest = manifestByFile.get(file);
  if (!manifest) {
    const pathForErrors = 'source' in file ? file.source : path;
    manifest = parsePublishedManifest(pathForErrors, decodeText(readContent(file)));
    manifestByFile.set(file, manifest);
  }
  return manifest;
}

/** Spares `manifestAt` the parsing of a file that has been read already. */
export function rememberManifest(file: ArtifactFile, manifest: Manifest): void {
  manifestByFile.set(file, manifest);
}

/** The manifests of the packages in a tree's node_modules, by each package's folder. */
export function listPackagesInTree(tree: FileTree): Map<string, Manifest> {
  const packages = new Map<string, Manifest>();
  for (const path of tree.keys()) {
    if (!isPackageManifest(path)) continue;
    const dir = posix.dirname(path);
    packages.set(dir, manifestAt(tree, dir) ?? {});
  }
  return packages;
}

/**
 * The folder in which Node finds the package `name`, when the package in `importerDir` imports it.
 * For an import in the artifact's own code, `importerDir` is `''`.
 */
export function resolveInTree(
  tree: FileTree,
  importerDir: string,
  name: string,
): string | undefined {
  let searchDir = importerDir;
  while (true) {
    const dir = searchDir === '' ? `node_modules/${name}` : `${searchDir}/node_modules/${name}`;
    const file = tree.get(dir);
    if (file && 'link' in file) return posix.join(dir, '..', file.link);
    if (tree.has(`${dir}/package.json`)) return dir;
    if (searchDir === '') return undefined;
    searchDir = enclosingPackageOf(searchDir);
  }
}

/** The folder of the package that holds `path`, or `''` for a file of the bundle. */
export function packageOfPath(path: string): string {
  const match = PACKAGE_FOLDERS.exec(path);
  return match ? match[0].slice(0, -1) : '';
}

/** For `node_modules/a/node_modules/b` this is `node_modules/a`, and for that it is `''`. */
function enclosingPackageOf(packageDir: string): string {
  const end = packageDir.lastIndexOf('/node_modules/');
  return end === -1 ? '' : packageDir.slice(0, end);
}
