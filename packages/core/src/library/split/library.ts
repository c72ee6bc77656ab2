import type { FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';

/** An npm package that was split from a codebase. */
export interface Library {
  /** The name that the package is published under. */
  name: string;
  manifest: Manifest;
  /** Every file except the package's own package.json. */
  files: FileTree;
  /** The packages of the same split that it depends on. */
  siblings: { name: string; peer: boolean }[];
  /** The absolute paths of the source files and folders that it was made from. */
  sources: string[];
}

/**
 * The range with which a package asks for a sibling. It may import the sibling's inner files, so a
 * dependency is pinned to the version that it was split with. A peer accepts later versions.
 */
export function siblingRange(version: string, peer: boolean): string {
  return peer ? `^${version}` : version;
}

/** A library's manifest, with its version and its ranges for siblings taken from `versions`. */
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
