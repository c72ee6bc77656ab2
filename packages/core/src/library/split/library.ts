import type { FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';

/** An npm package that was split from a codebase. */
export interface Library {
  /** As it is published. */
  name: string;
  manifest: Manifest;
  /** All but its package.json. */
  files: FileTree;
  /** The packages of the same split that it depends on. */
  siblings: { name: string; peer: boolean }[];
  /** The absolute paths of the source files and folders that it was made from. */
  sources: string[];
}

/** A dependant may import a sibling's inner files, so it takes just the version that it was split with. */
export function siblingRange(version: string, peer: boolean): string {
  return peer ? `^${version}` : version;
}

/** Its manifest, with its own and its siblings' versions set. */
export function manifestWith(library: Library, versions: ReadonlyMap<string, string>): Manifest {
  const manifest = { ...library.manifest };
  manifest.version = versions.get(library.name) ?? manifest.version;
  for (const { name, peer } of library.siblings) {
    const version = versions.get(name);
    const section = peer ? 'peerDependencies' : 'dependencies';
    if (version !== undefined)
      manifest[section] = { ...manifest[section], [name]: siblingRange(version, peer) };
  }
  return manifest;
}
