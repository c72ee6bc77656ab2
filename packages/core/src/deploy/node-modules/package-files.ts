import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { rememberManifest } from '../../files/packages-in-tree.ts';
import { isArtifactPath, MODULES, type ArtifactFile } from '../../model/file-tree.ts';
import { findBundledDirs, type PackageTree } from '../../npm/bundled.ts';
import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { ancestors, isWithin, readPackage, relativePath } from '../../project/disk.ts';
import { resolvePackage } from '../../project/installed-tree.ts';
import { readFolder, type FolderListing } from '../../project/read-folder.ts';

type FileEntry = [path: string, file: ArtifactFile];

/** The files of one package, by path from its folder. */
export interface PackageFiles extends FolderListing {
  /** The path of each of the package's programs, by command name. */
  bins: Map<string, string>;
  /**
   * The files that a generator wrote for the package, such as `.prisma/client/index.js`, by path
   * from the node_modules that holds the package.
   */
  generated: FileEntry[];
}

/** What node-gyp leaves beside an addon. These files hold absolute paths, and are never loaded. */
const GYP_LEFTOVERS =
  /^build\/(?:node_gyp_bins|config\.gypi|(?:binding\.)?Makefile|.*\.mk|.*\.Makefile|\w+\/(?:\.deps|obj|obj\.target))$/;
/** The dot folders in node_modules that belong to package managers and build tools. */
const TOOL_FOLDERS =
  /^\.(?:bin|cache|pnpm|bun|store|deno|yarn|vite|tmp|ignored|old|package-splitter)/;

/**
 * Gives a function that lists the files of the installed package in a folder, reading each package
 * once. It does not look for generated folders above the folder `limit`.
 */
export function createPackageReader(
  limit: string,
  readManifest = readPackage,
): (dir: string) => PackageFiles {
  const generatedFoldersIn = memoize(readGeneratedFolders);
  const generatedFilesIn = memoize(readGeneratedFiles);
  return memoize((dir) => {
    const manifest = readManifest(dir) ?? {};
    const listing = readPackageFolder(dir, manifest);
    const [, manifestFile] = listing.files.find(([path]) => path === 'package.json') ?? [];
    if (manifestFile) rememberManifest(manifestFile, manifest);
    const folders = ancestors(dir)
      .filter((ancestor) => basename(ancestor) === MODULES && isWithin(limit, ancestor))
      .flatMap(generatedFoldersIn);
    // Of two folders with one name, Node finds the nearer. That one is added last, and so wins.
    const foldersByName = new Map(folders.toReversed().map((folder) => [basename(folder), folder]));
    const usedFolders = [...foldersByName].filter(([name]) => mentionsFolder(listing.files, name));
    return {
      ...withPrograms(listing, manifest),
      generated: usedFolders.flatMap(([, folder]) => generatedFilesIn(folder)),
    };
  });
}

/** Finds a package's programs among its files, and marks them executable as an install would. */
export function withPrograms(
  listing: FolderListing,
  { bin, name = '' }: Manifest,
): Omit<PackageFiles, 'generated'> {
  const declaredBins = Object.entries(
    typeof bin === 'string' ? { [name]: bin } : (stringsIn(bin) ?? {}),
  );
  if (declaredBins.length === 0) return { ...listing, bins: new Map() };
  const paths = new Set(listing.files.map(([path]) => path));
  const bins = new Map<string, string>();
  for (const [declaredCommand, declaredPath] of declaredBins) {
    // A command is one file name in `.bin`, so `@scope/tool` becomes `tool`.
    const command = posix.basename(declaredCommand);
    const path = posix.normalize(declaredPath);
    if (isArtifactPath(command) && paths.has(path)) bins.set(command, path);
  }
  const programPaths = new Set(bins.values());
  const files = listing.files.map(([path, file]): FileEntry => {
    const isProgram = programPaths.has(path) && !('link' in file);
    return [path, isProgram ? { ...file, executable: true } : file];
  });
  return { ...listing, files, bins };
}

/** Whether the package's code names a generated folder, as Prisma's does with `.prisma/client`. */
export function mentionsFolder(files: FolderListing['files'], folder: string): boolean {
  // The name has to be a whole string, or a whole segment of a path.
  const spellings = ['"', "'", '`', '/'].flatMap((delimiter) => [
    `${delimiter}${folder}/`,
    `${delimiter}${folder}${delimiter}`,
  ]);
  return files.some(([path, file]) => {
    if (!/\.[cm]?js$/.test(path) || !('source' in file)) return false;
    const code = readFileSync(file.source);
    // One search for the bare name rules out most files.
    return code.includes(folder) && spellings.some((spelling) => code.includes(spelling));
  });
}

/** Lists a package's folder, without what package managers and node-gyp left in it. */
function readPackageFolder(dir: string, manifest: Manifest): FolderListing {
  const bundledFolders = readBundledFolders(dir, manifest);
  const isCompiled = existsSync(join(dir, 'build', 'config.gypi'));
  return readFolder(
    dir,
    (path) =>
      path.startsWith('.bun-tag') ||
      (isCompiled && GYP_LEFTOVERS.test(path)) ||
      isNestedInstall(path, bundledFolders),
  );
}

/**
 * In a package's own node_modules, only its bundled dependencies belong to the package. The package
 * manager put the rest there, and the artifact's layout decides anew where those packages go.
 */
function isNestedInstall(path: string, bundledFolders: string[]): boolean {
  if (path !== MODULES && !path.startsWith(`${MODULES}/`)) return false;
  if (path.endsWith('/.bin')) return true;
  const leadsToOrLiesIn = (folder: string): boolean =>
    `${folder}/`.startsWith(`${path}/`) || path.startsWith(`${folder}/`);
  return !bundledFolders.some(leadsToOrLiesIn);
}

/** The packages that came inside the tarball of the package in `dir`, as paths from `dir`. */
function readBundledFolders(dir: string, manifest: Manifest): string[] {
  const tree: PackageTree = {
    resolve: (from, name) => resolvePackage(from, name, dir),
    readManifest: (folder) => (folder === dir ? manifest : readPackage(folder)),
  };
  return [...findBundledDirs(tree, dir)].map((folder) => relativePath(dir, folder));
}

/** The dot folders in a node_modules that a generator may have written. */
function readGeneratedFolders(modulesDir: string): string[] {
  return readdirSync(modulesDir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .filter(({ name }) => name.startsWith('.') && !TOOL_FOLDERS.test(name))
    .map(({ name }) => join(modulesDir, name));
}

function readGeneratedFiles(folder: string): FileEntry[] {
  return readFolder(folder).files.map(([path, file]) => [`${basename(folder)}/${path}`, file]);
}
