import type { FileTree } from '../model/file-tree.ts';
import { isPeer, type Edge, type Graph, type LockedPackage } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';

/** A package manager, with Yarn's two generations apart: they share only a name. */
export type Manager = 'npm' | 'yarn-classic' | 'yarn-berry' | 'pnpm' | 'bun';

export function commandOf(manager: Manager): string {
  return manager.replace(/-.*/, '');
}

/** A local package, packed to travel inside the artifact. */
export interface Embedded {
  /** Its path in the artifact. */
  path: string;
  data: Uint8Array;
  /** The manifest inside the tarball. */
  manifest: Manifest;
  /** The files inside it, where it was packed from a folder. */
  files?: FileTree;
  /** Those files as they are in the tarball, in its order. */
  members?: () => Iterable<{ path: string; mode: number; content: Uint8Array }>;
}

/** All that a lockfile is written from. */
export interface PrunedGraph extends Graph {
  manifest: Manifest;
  /** By package key. */
  embedded: Map<string, Embedded>;
}

/** What a package manager needs to install an artifact. */
export interface InstallFiles {
  /** The selection's manifest, with the settings that its packages need. */
  manifest: Manifest;
  /** The lockfile and the files that it refers to, by artifact path. */
  files: Map<string, string | Uint8Array>;
}

/** A parsed lockfile. Nothing changes it, so one parse serves every artifact. */
export interface Lockfile {
  /** Whether peer edges have targets. If not, the plan binds them. */
  bindsPeers: boolean;
  /** Whether what `write` gives has the package manager apply the packages' `patches`. */
  appliesPatches: boolean;
  /**
   * The key of what the package in folder `importer` gets for a dependency that it declares;
   * `undefined` where the lockfile has nothing that fits `spec`.
   */
  dependency(importer: string, name: string, spec: string): string | undefined;
  get(key: string): LockedPackage;
  /** Every locked package of that name. */
  find(name: string): LockedPackage[];
  /** Whether the project lets the package's install scripts run; `undefined` if it does not say. */
  mayBuild(name: string): boolean | undefined;
  write(selection: PrunedGraph): InstallFiles;
}

/** What a lockfile leaves unsaid. Folders are relative to the lockfile's, with `/`; its own is `.`. */
export interface Repository {
  /** The manifest in a folder. */
  manifest(folder: string): Manifest;
  /** A YAML settings file; empty where there is none. */
  settings(path: string): Record<string, unknown>;
  /** The strings in a JSON array, from a file that has to exist. */
  list(path: string): string[];
  /** A file that has to exist. */
  text(path: string): string;
  /** The range that a `catalog:` spec stands for. Any other spec is returned as it is. */
  catalogRange(name: string, spec: string): string;
  /** Workspace folders, by package name. */
  workspaces: ReadonlyMap<string, string>;
  /** The manifest of a package installed as `name`, at `version` if one is given. */
  installed(
    name: string,
    version?: string,
  ): { dir: string; manifest: Manifest; hoisted: boolean } | undefined;
}

const FOLDER = 'folder:';

/** The key of a workspace or linked package. Its manifest describes it, not the lockfile. */
export function folderKey(folder: string): string {
  return FOLDER + folder;
}

export function folderOf(key: string): string | undefined {
  return key.startsWith(FOLDER) ? key.slice(FOLDER.length) : undefined;
}

/** A dependency that the manifest in `folder` declares, with what it is locked to. */
export function lockedEdge(
  { lockfile, repository }: { lockfile: Lockfile; repository: Repository },
  folder: string,
  manifest: Manifest,
  edge: Edge,
): Edge {
  // A peer is often installed for the package's own tests, under its devDependency's spec.
  const installed = (isPeer(edge) && manifest.devDependencies?.[edge.name]) || edge.spec;
  return {
    ...edge,
    spec: repository.catalogRange(edge.name, edge.spec),
    target: lockfile.dependency(folder, edge.name, installed),
  };
}
