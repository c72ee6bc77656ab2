import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { isArtifactPath, MODULES, type ArtifactFile } from '../../model/file-tree.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { bundledNames, stringsIn, type Manifest } from '../../npm/manifest.ts';
import { ancestors, isWithin, readPackage, relativePath } from '../../project/disk.ts';
import { resolvePackage } from '../../project/installed-tree.ts';
import { readFolder, type FolderListing } from '../../project/read-folder.ts';

/** The files of one package, by path from its folder. */
export interface PackageFiles extends FolderListing {
  /** Its programs: the path of each, by command name. */
  bins: Map<string, string>;
  /** What a generator wrote for it, by path from the node_modules that holds it. */
  generated: [string, ArtifactFile][];
}

/** What node-gyp leaves beside an addon. It is full of absolute paths, and never loaded. */
const GYP_LEFTOVERS =
  /^build\/(?:node_gyp_bins|config\.gypi|(?:binding\.)?Makefile|.*\.mk|.*\.Makefile|\w+\/(?:\.deps|obj|obj\.target))$/;
const TOOL_FOLDERS =
  /^\.(?:bin|cache|pnpm|bun|store|deno|yarn|vite|tmp|ignored|old|package-splitter)/;

/** Gives a reader that lists each package once. Generated folders are not sought above `limit`. */
export function packageReader(limit: string): (dir: string) => PackageFiles {
  const dotFolders = memoize((modules: string) =>
    readdirSync(modules, { withFileTypes: true })
      .filter(
        (one) => one.isDirectory() && one.name.startsWith('.') && !TOOL_FOLDERS.test(one.name),
      )
      .map(({ name }) => join(modules, name)),
  );
  const generatedFiles = memoize((dir: string) =>
    readFolder(dir).files.map(([path, file]): [string, ArtifactFile] => [
      `${basename(dir)}/${path}`,
      file,
    ]),
  );
  return memoize((dir) => {
    const manifest = readPackage(dir) ?? {};
    const bundled = bundledFolders(dir, manifest);
    const compiled = existsSync(join(dir, 'build', 'config.gypi'));
    const listing = readFolder(dir, (path) => {
      if (path.startsWith('.bun-tag') || (compiled && GYP_LEFTOVERS.test(path))) return true;
      // The package manager put all else in there, and the layout decides it anew.
      if (path !== MODULES && !path.startsWith(`${MODULES}/`)) return false;
      if (path.endsWith('/.bin')) return true;
      return !bundled.some((one) => `${one}/`.startsWith(`${path}/`) || path.startsWith(`${one}/`));
    });
    const candidates = ancestors(dir)
      .filter((one) => basename(one) === MODULES && isWithin(limit, one))
      .flatMap(dotFolders);
    const nearest = new Map(candidates.toReversed().map((one) => [basename(one), one]));
    const generated = [...nearest].filter(([name]) => mentions(listing.files, name));
    return {
      ...withPrograms(listing, manifest),
      generated: generated.flatMap(([, folder]) => generatedFiles(folder)),
    };
  });
}

/** Finds a package's programs among its files, and marks them executable as an install would. */
export function withPrograms(
  listing: FolderListing,
  manifest: Manifest,
): Omit<PackageFiles, 'generated'> {
  const { bin, name = '' } = manifest;
  const declared = Object.entries(
    typeof bin === 'string' ? { [name]: bin } : (stringsIn(bin) ?? {}),
  );
  if (declared.length === 0) return { ...listing, bins: new Map() };
  const present = new Set(listing.files.map(([path]) => path));
  const bins = new Map(
    declared
      .map(([command, path]) => [posix.basename(command), posix.normalize(path)] as const)
      .filter(([command, path]) => isArtifactPath(command) && present.has(path)),
  );
  const programs = new Set(bins.values());
  const files = listing.files.map(([path, file]): [string, ArtifactFile] => [
    path,
    programs.has(path) && !('link' in file) ? { ...file, executable: true } : file,
  ]);
  return { ...listing, files, bins };
}

/** The packages that came inside this one's tarball, as paths from its folder. */
function bundledFolders(dir: string, manifest: Manifest): string[] {
  const found = new Set(
    bundledNames(manifest).flatMap((name) => resolvePackage(dir, name, dir) ?? []),
  );
  for (const inner of found) {
    for (const { name } of declaredEdges(readPackage(inner) ?? {})) {
      const next = resolvePackage(inner, name, dir);
      if (next !== undefined) found.add(next);
    }
  }
  return [...found].filter((one) => isWithin(dir, one)).map((one) => relativePath(dir, one));
}

/** Whether the package's code names a generated folder, as Prisma's does with `.prisma/client`. */
export function mentions(files: FolderListing['files'], folder: string): boolean {
  const spellings = ['"', "'", '`', '/'].flatMap((start) => [
    `${start}${folder}/`,
    start + folder + start,
  ]);
  return files.some(([path, file]) => {
    if (!/\.[cm]?js$/.test(path) || !('source' in file)) return false;
    const code = readFileSync(file.source);
    return code.includes(folder) && spellings.some((one) => code.includes(one));
  });
}
