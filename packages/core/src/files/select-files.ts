import { realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Warning } from '../errors/errors.ts';
import {
  ARTIFACTS_RECORD,
  isSecretFile,
  MODULES,
  OUTPUT_RECORD,
  type FileTree,
} from '../model/file-tree.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import type { Manifest } from '../npm/manifest.ts';
import { isWithin, relativePath } from '../project/disk.ts';
import {
  filterList,
  findIgnoredPath,
  foldersAbove,
  listBuildOutput,
  listFolder,
  listStartedFolder,
  type PackedFolder,
} from './build-output.ts';
import { createIgnoreFinder } from './git-ignore.ts';
import { isLink } from './list-project.ts';
import { looksLikeSecret } from './looks-like-secret.ts';
import { listNpmPack, type PathList } from './npm-pack-list.ts';
import { addLinks, createLinkWarning, type LinkRules } from './package-links.ts';

export interface PackageRequest extends Pick<LinkRules, 'keepsLink' | 'dependencies'> {
  /** The repository that holds the package's folder, `dir`. */
  root: string;
  dir: string;
  manifest: Manifest;
  /** The files and folders that the package is loaded or started through. */
  entries: string[];
}

export interface PackageFiles {
  tree: FileTree;
  /** The links that cannot ship, and what was passed over in the folders that links lead to. */
  skipped: LeftBehind[];
}

/**
 * Selects the files of a package. These are the files that `npm pack` would take, without secret
 * files and artifacts, and with links and with the build output that holds `entries`, even if an
 * ignore rule hides it.
 */
export async function selectPackageFiles(request: PackageRequest): Promise<PackageFiles> {
  const { root, dir, manifest } = request;
  const npmList = await listNpmPack(root, dir, manifest);
  const pkg = { dir, packed: new Set(npmList.files), findIgnored: createIgnoreFinder(root, dir) };
  const unpackedEntries = request.entries.filter((entry) => !pkg.packed.has(entry));
  const entryLinks = new Set(unpackedEntries.flatMap((entry) => findLinkOnPath(dir, entry) ?? []));
  const entries = request.entries.flatMap(
    (entry) => (pkg.packed.has(entry) ? entry : findRealPath(dir, entry)) ?? [],
  );
  const builds = listBuilds(pkg, entries);

  // The package may be an app as well, and its own artifacts are no part of it. But a bundler's
  // folder that holds an entry is the package's build, and stays.
  const artifactFolders = findOutputFolders([...npmList.files, ...builds.files]).filter(
    (folder) => !entries.some((entry) => `${entry}/`.startsWith(folder)),
  );
  const isWanted = (path: string): boolean =>
    !isSecretFile(path) && !artifactFolders.some((folder) => path.startsWith(folder));

  const tree: FileTree = new Map();
  for (const path of [...npmList.files, ...builds.files].filter(isWanted)) {
    const file = { source: join(dir, path) };
    const isNamed = pkg.packed.has(path) || entries.includes(path);
    if (isNamed || !looksLikeSecret(path, file)) tree.set(path, file);
  }
  const npmLinks = npmList.links.filter((path) => !isInForeignModules(path, entries));
  const links = [...entryLinks, ...npmLinks, ...builds.links].filter(isWanted);
  const skipped = addLinks(tree, links, { ...request, findIgnored: pkg.findIgnored, entryLinks });
  return { tree, skipped };
}

/** Selects the files of a package that is packed into a tarball, where a link becomes a copy. */
export async function selectFiles(
  root: string,
  dir: string,
  manifest: Manifest,
  entries: string[],
  warn: (warning: Warning) => void = () => {},
): Promise<string[]> {
  const request = { root, dir: realpathSync(dir), manifest, entries };
  const copiesLinks = { keepsLink: () => false, dependencies: [] };
  const { tree, skipped } = await selectPackageFiles({ ...request, ...copiesLinks });
  const fix =
    "Put the files in its place, or leave it out in that package's `files` or .npmignore.";
  for (const link of skipped.filter(({ kind }) => kind === 'link'))
    warn(createLinkWarning({ ...link, name: `${manifest.name}/${link.name}` }, fix));
  return [...tree.keys()];
}

/** Where `path` really lies in the package, or `undefined` if a link leads it out of there. */
export function findRealPath(dir: string, path: string): string | undefined {
  const realPath = realpathSync(join(dir, path));
  const pathInPackage = relativePath(dir, realPath);
  const isInside = isWithin(dir, realPath) && !pathInPackage.startsWith(`${MODULES}/`);
  return isInside ? pathInPackage : undefined;
}

/** Whether `path` lies in a node_modules that has nothing to do with any of the `entries`. */
export function isInForeignModules(path: string, entries: string[]): boolean {
  if (!`${path}/`.includes(`/${MODULES}/`)) return false;
  const topFolder = path.slice(0, path.indexOf('/') + 1);
  return (
    path.endsWith(`/${MODULES}`) || !entries.some((entry) => `${entry}/`.startsWith(topFolder))
  );
}

/**
 * Lists what npm leaves out of the folders among `entries`, and of the builds that hold the rest.
 */
function listBuilds(pkg: PackedFolder, entries: string[]): PathList {
  const files = new Set<string>();
  const links = new Set<string>();
  function add(list: PathList): void {
    for (const path of list.files) files.add(path);
    for (const path of list.links) links.add(path);
  }
  const packedBuilds = new Set<string>();
  for (const entry of entries) {
    if (pkg.packed.has(entry)) {
      const ignored = findIgnoredPath(pkg, entry);
      if (ignored !== undefined && ignored !== entry) packedBuilds.add(`${ignored}/`);
    } else if (statSync(join(pkg.dir, entry)).isDirectory()) {
      add(listStartedFolder(pkg, entry));
    } else if (!files.has(entry)) {
      add(listBuildOutput(pkg, entry));
    }
  }
  // npm has the files of such a build, but an ignore rule may hide the node_modules inside it.
  for (const folder of packedBuilds)
    add(filterList(listFolder(pkg.dir, folder), (path) => path.includes(`/${MODULES}/`)));
  return { files: [...files], links: [...links] };
}

function findLinkOnPath(dir: string, path: string): string | undefined {
  const steps = foldersAbove(`${path}/`).map((folder) => folder.slice(0, -1));
  return steps.find((step) => isLink(join(dir, step)));
}

/** The folders, each with a closing slash, in which a build has left one of its records. */
function findOutputFolders(paths: string[]): string[] {
  return paths
    .filter((path) => path.endsWith(`/${OUTPUT_RECORD}`) || path.endsWith(`/${ARTIFACTS_RECORD}`))
    .map((path) => `${posix.dirname(path)}/`);
}
