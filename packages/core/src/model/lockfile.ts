import type { FileTree } from './file-tree.ts';
import type { Graph, LockedPackage } from './graph.ts';
import type { Manifest } from './manifest.ts';

/** A package manager, with Yarn's two generations apart: they share only a name. */
export type Manager = 'npm' | 'yarn-classic';

/** A local package, packed to travel inside the artifact. */
export interface Embedded {
  /** Its path in the artifact. */
  path: string;
  data: Uint8Array;
  /** The manifest inside the tarball. */
  manifest: Manifest;
  /** The files inside it, where it was packed from a folder. */
  files?: FileTree;
}

/** All that a lockfile is written from. */
export interface Selection extends Graph {
  manifest: Manifest;
  /** By package key. */
  embedded: Map<string, Embedded>;
}

/** What a package manager needs to install an artifact. */
export interface Deployment {
  /** The selection's manifest, with the settings that its packages need. */
  manifest: Manifest;
  /** The lockfile and the files that it refers to, by artifact path. */
  files: Map<string, string | Uint8Array>;
}

/** A parsed lockfile. Nothing changes it, so one parse serves every artifact. */
export interface Lockfile {
  /** Whether peer edges have targets. If not, the plan binds them. */
  bindsPeers: boolean;
  /**
   * The key of what the package in folder `importer` gets for a dependency that it declares;
   * `undefined` where the lockfile has nothing that fits `spec`.
   */
  dependency(importer: string, name: string, spec: string): string | undefined;
  get(key: string): LockedPackage;
  /** Every locked package of that name. */
  find(name: string): LockedPackage[];
  write(selection: Selection): Deployment;
}

/** What a lockfile leaves unsaid. Folders are relative to the lockfile's, with `/`; its own is `.`. */
export interface Repository {
  /** The manifest in a folder. */
  manifest(folder: string): Manifest;
  /** Workspace folders, by package name. */
  workspaces: ReadonlyMap<string, string>;
  /** The manifest of a package installed as `name`, at `version` if one is given. */
  installed(name: string, version?: string): { manifest: Manifest; hoisted: boolean } | undefined;
}

const FOLDER = 'folder:';

/** The key of a workspace or linked package. Its manifest describes it, not the lockfile. */
export function folderKey(folder: string): string {
  return FOLDER + folder;
}

export function folderOf(key: string): string | undefined {
  return key.startsWith(FOLDER) ? key.slice(FOLDER.length) : undefined;
}
