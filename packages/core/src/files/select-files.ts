import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import packlist from 'npm-packlist';
import { ARTIFACTS_RECORD, isSecretFile, OUTPUT_RECORD } from '../model/file-tree.ts';
import { listIn, type Manifest } from '../npm/manifest.ts';
import { isWithin } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';

/**
 * Selects the files of the package in `dir`, in the repository `root`. These are the files that
 * `npm pack` would take, without secret files and artifacts, and with the build output that holds
 * `entries` even if an ignore rule hides it.
 */
export async function selectFiles(
  root: string,
  dir: string,
  manifest: Manifest,
  entries: string[],
): Promise<string[]> {
  const npmPaths = await listNpmPackFiles(root, dir, manifest);
  const paths = addIgnoredBuildOutput(dir, npmPaths, entries);
  // The package may be an app as well, and its own artifacts are no part of it. But a bundler's
  // folder that holds an entry is the package's build, and stays.
  const artifactFolders = findOutputFolders(paths).filter(
    (folder) => !entries.some((entry) => entry.startsWith(folder)),
  );
  return paths.filter(
    (path) => !isSecretFile(path) && !artifactFolders.some((folder) => path.startsWith(folder)),
  );
}

async function listNpmPackFiles(root: string, dir: string, manifest: Manifest): Promise<string[]> {
  /** Matching every file of earlier artifacts against npm's rules would outlast the build. */
  class WalkerSkippingArtifacts extends packlist.Walker {
    override walker(folder: string, options: unknown, done: () => void): void {
      if (existsSync(join(dir, folder, ARTIFACTS_RECORD))) done();
      else super.walker(folder, options, done);
    }
  }
  // npm always packs `main` and `bin`. They are withheld from it here, so that its list shows
  // whether an ignore rule hides them.
  const files = Array.isArray(manifest.files) ? listIn(manifest.files) : undefined;
  const packageNode = {
    path: dir,
    package: { files },
    isProjectRoot: true,
    edgesOut: new Map<string, never>(),
  };
  const isBelowRoot = isWithin(root, dir) && root !== dir;
  const workspaceOptions = isBelowRoot ? { prefix: root, workspaces: [dir] } : {};
  const paths = await new Promise<string[]>((resolve, reject) => {
    const walker = new WalkerSkippingArtifacts(packageNode, {
      isPackage: true,
      ...workspaceOptions,
    });
    walker.on('done', resolve).on('error', reject).start();
  });
  return paths.map((path) => posix.normalize(path));
}

/** An entry that npm would not pack is taken for build output, which needs the files beside it. */
function addIgnoredBuildOutput(dir: string, npmPaths: string[], entries: string[]): string[] {
  const paths = new Set(npmPaths);
  for (const entry of entries) {
    if (paths.has(entry)) continue;
    for (const path of listBuildOutput(dir, entry, npmPaths)) paths.add(path);
  }
  return [...paths];
}

/** Lists the files that were built together with the ignored file `entry`. */
function listBuildOutput(dir: string, entry: string, npmPaths: string[]): string[] {
  const folders = foldersAbove(entry);
  const ignoredFolder = folders.find((folder) => !npmPaths.some((path) => path.startsWith(folder)));
  if (ignoredFolder !== undefined) return listRegularFiles(dir, ignoredFolder);
  // No whole folder is ignored, so the output lies among the sources, with another extension.
  const entryFolder = folders.at(-1) ?? '';
  const extension = posix.extname(entry);
  return listRegularFiles(dir, entryFolder).filter((path) => posix.extname(path) === extension);
}

/** For `a/b/c.js` these are `a/` and `a/b/`. */
function foldersAbove(path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.map((_, index) => `${names.slice(0, index + 1).join('/')}/`);
}

/** `folder` is `''` or ends in a slash. The paths that are returned start with it. */
function listRegularFiles(dir: string, folder: string): string[] {
  const isSkipped = (path: string): boolean => /(?:^|\/)(?:node_modules|\.git)$/.test(path);
  const { files } = readFolder(join(dir, folder), isSkipped);
  return files.filter(([, file]) => 'source' in file).map(([path]) => folder + path);
}

/** The folders, each with a closing slash, in which a build has left one of its records. */
function findOutputFolders(paths: string[]): string[] {
  return paths
    .filter((path) => path.endsWith(`/${OUTPUT_RECORD}`) || path.endsWith(`/${ARTIFACTS_RECORD}`))
    .map((path) => `${posix.dirname(path)}/`);
}
