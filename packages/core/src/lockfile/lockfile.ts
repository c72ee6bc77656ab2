import type { FileTree } from '../model/file-tree.ts';
import {
  isPeer,
  type Edge,
  type Graph,
  type LockedPackage,
  type PlannedPackage,
} from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';

/**
 * A package manager, and the folder here that holds its lockfile format. Yarn 1 and the later Yarns
 * count as two managers, because they share only a name.
 */
export type Manager = 'npm' | 'yarn-classic' | 'yarn-berry' | 'pnpm' | 'bun';

/** The name of the manager's program, such as `yarn` for `yarn-berry`. */
export function commandOf(manager: Manager): string {
  return manager.replace(/-.*/, '');
}

/** Whether packages share one node_modules, or each has its own with links to its dependencies. */
export type Linker = 'hoisted' | 'isolated';

/** Has Bun use its isolated linker. Saying so in an .npmrc leaves bunfig.toml to the app. */
export const ISOLATING_NPMRC = 'node-linker=isolated\n';

/** A local package, packed as a tarball that ships inside the artifact. */
export interface EmbeddedTarball {
  /** The tarball's path in the artifact. */
  path: string;
  data: Uint8Array;
  /** The manifest inside the tarball. */
  manifest: Manifest;
  /** The files inside the tarball, if it was packed from a folder. */
  files?: FileTree;
  /** The same files with the modes, contents and order that they have in the tarball. */
  members?: () => Iterable<{ path: string; mode: number; content: Uint8Array }>;
}

/** The packages of one artifact, and everything else that its lockfile is written from. */
export interface PrunedGraph extends Graph {
  manifest: Manifest;
  /** The tarballs of the local packages, by package key. */
  embedded: Map<string, EmbeddedTarball>;
}

/** What a package manager needs to install an artifact. */
export interface InstallFiles {
  /** The pruned graph's manifest, with the settings that its packages need. */
  manifest: Manifest;
  /** The lockfile and the files that it refers to, by artifact path. */
  files: Map<string, string | Uint8Array>;
}

/** Another lockfile of the project, and the packages that a graph has from it. */
export interface Guest {
  lockfile: Lockfile;
  packages: PlannedPackage[];
}

/** A parsed lockfile of any format. Nothing changes it, so one parse serves every artifact. */
export interface Lockfile {
  /** Whether peer edges have targets. If they do not, planning chooses the targets. */
  bindsPeers: boolean;
  /** Whether the files from `write` make the package manager apply each package's `patches`. */
  appliesPatches: boolean;
  /**
   * The key of the package that a dependency is locked to, where `importer` is the folder of the
   * manifest that declares it. Returns `undefined` if the lockfile has nothing that fits `spec`.
   */
  dependency(importer: string, name: string, spec: string): string | undefined;
  /**
   * The manifest of the local package in `folder` as the package manager installs it, after such
   * settings as package extensions have added, removed or changed dependencies.
   */
  amendManifest?(folder: string, manifest: Manifest): Manifest;
  get(key: string): LockedPackage;
  /**
   * Every locked package of that name. In a project with several lockfiles, they are those of the
   * lockfile that installed `folder`, or else of the main one.
   */
  find(name: string, folder?: string): LockedPackage[];
  /** Whether the dependencies of the local package in `folder` are locked here, if that shows. */
  locksFolder?(folder: string): boolean;
  /** Whether the project lets the package's install scripts run; `undefined` if it does not say. */
  mayBuild(name: string): boolean | undefined;
  /** Renders a manifest and a lockfile that hold only `graph`. It does not touch the disk. */
  write(graph: PrunedGraph): InstallFiles;
  /** A `write` for `graph`, which has packages of other lockfiles too, if it can hold those. */
  createJoinedWriter?(guests: Guest[], graph: Graph): Lockfile['write'] | undefined;
  /** The paths of the project's other lockfiles whose packages in `graph` `write` cannot take. */
  listUnwritable?(graph: Graph): string[];
  /** Throws if no one lockfile can hold the packages that `graph` has from several. */
  checkNoConflicts?(graph: Graph): void;
}

/**
 * Supplies the facts about a project that its lockfile does not record. Paths are relative to the
 * lockfile's folder, which is `.`, and use `/`.
 */
export interface Repository {
  /** The manifest in a folder. */
  manifest(folder: string): Manifest;
  /** The contents of a YAML settings file; empty if the file does not exist. */
  settings(path: string): Record<string, unknown>;
  /** The strings in a JSON array, from a file that has to exist. */
  list(path: string): string[];
  /** The text of a file that has to exist. */
  text(path: string): string;
  /** The text of a script, such as a pnpmfile; `undefined` if the file does not exist. */
  script(path: string): string | undefined;
  /** The range that a `catalog:` spec stands for. Any other spec is returned as it is. */
  catalogRange(name: string, spec: string): string;
  /** The linker that Bun's settings name, or else that made the install; `undefined` if neither. */
  bunLinker(): Linker | undefined;
  /** Workspace folders, by package name. */
  workspaces: ReadonlyMap<string, string>;
  /** The package that is installed as `name`, at `version` if one is given. */
  installed(
    name: string,
    version?: string,
  ): { dir: string; manifest: Manifest; hoisted: boolean } | undefined;
  /** The version of `peerName` that each installed copy of a package loads, if they all agree. */
  installedPeer(name: string, version: string, peerName: string): string | undefined;
}

const FOLDER_PREFIX = 'folder:';

/** The key of a workspace or linked package. Such a package is read from its own manifest. */
export function folderKeyOf(folder: string): string {
  return FOLDER_PREFIX + folder;
}

/** The folder in a key from `folderKeyOf`; `undefined` for any other key. */
export function folderOf(key: string): string | undefined {
  return key.startsWith(FOLDER_PREFIX) ? key.slice(FOLDER_PREFIX.length) : undefined;
}

/** Adds the locked target to a dependency that the manifest in `folder` declares. */
export function resolveDeclaredEdge(
  { lockfile, repository }: { lockfile: Lockfile; repository: Repository },
  folder: string,
  manifest: Manifest,
  edge: Edge,
): Edge {
  // A peer is often installed for the package's own tests, under its devDependency's spec.
  const devSpec = isPeer(edge) ? manifest.devDependencies?.[edge.name] : undefined;
  return {
    ...edge,
    spec: repository.catalogRange(edge.name, edge.spec),
    target: lockfile.dependency(folder, edge.name, devSpec || edge.spec),
  };
}
