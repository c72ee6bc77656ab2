import { posix } from 'node:path';
import { decodeText } from '../encoding/text.ts';
import { isPackageManifest, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import { parsePublishedManifest, type Manifest } from '../npm/manifest.ts';
import { contentOf } from './file-content.ts';

const parsed = new WeakMap<ArtifactFile, Manifest>();

/** The package.json in a folder of the tree. */
export function manifestAt(tree: FileTree, dir: string): Manifest | undefined {
  const path = dir === '.' ? 'package.json' : `${dir}/package.json`;
  const file = tree.get(path);
  if (!file || 'link' in file) return undefined;
  const manifest =
    parsed.get(file) ??
    parsePublishedManifest('source' in file ? file.source : path, decodeText(contentOf(file)));
  parsed.set(file, manifest);
  return manifest;
}

/** The packages in a tree's node_modules, by folder. */
export function packagesInTree(tree: FileTree): Map<string, Manifest> {
  const packages = new Map<string, Manifest>();
  for (const path of tree.keys()) {
    if (isPackageManifest(path))
      packages.set(posix.dirname(path), manifestAt(tree, posix.dirname(path)) ?? {});
  }
  return packages;
}

/** The folder that Node finds for `name`, looking up from the package in `from`, or from `''`. */
export function resolveInTree(tree: FileTree, from: string, name: string): string | undefined {
  for (
    let folder = from;
    ;
    folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/node_modules/')))
  ) {
    const dir = `${folder && `${folder}/`}node_modules/${name}`;
    const link = tree.get(dir);
    if (link && 'link' in link) return posix.join(dir, '..', link.link);
    if (tree.has(`${dir}/package.json`)) return dir;
    if (folder === '') return undefined;
  }
}

/** The folder of the package that holds `path`; `''` for a file of the bundle. */
export function packageOfPath(path: string): string {
  return /^(?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+/.exec(path)?.[0].slice(0, -1) ?? '';
}
