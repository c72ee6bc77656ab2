import { posix } from 'node:path';
import { compareText } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';

/** One file of an artifact. Entries are shared between artifacts: replace one, never change it. */
export type ArtifactFile =
  | { readonly content: string | Uint8Array; readonly executable?: boolean }
  | { readonly source: string; readonly executable?: boolean }
  | { readonly link: string };

/** An artifact's files, by their path in it. Paths use `/`. */
export type FileTree = Map<string, ArtifactFile>;

export const MODULES = 'node_modules';

/** In a folder that we write to, the list of what is ours. Nothing else there is ever replaced. */
export const OUTPUT_RECORD = '.package-splitter.json';

/** The same for `outDir`. */
export const ARTIFACTS_RECORD = '.package-splitter-artifacts.json';

export function isPackageManifest(path: string): boolean {
  return (
    path.endsWith('/package.json') &&
    /^(?:nodejs\/)?(?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+package\.json$/.test(path)
  );
}

/** The name of the folder at the top of node_modules that holds `path`. */
export function topFolderOf(path: string): string | undefined {
  return /^node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path)?.[1];
}

export function inModules(path: string): boolean {
  return path.startsWith('node_modules/');
}

/** Whether `path` is in its shortest form and stays inside the artifact. */
export function isArtifactPath(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|\\|\0|^[a-z]:/i.test(path);
}

/** Refuses a tree that would write or point outside the artifact, or use one path twice. */
export function checkTree(tree: FileTree): void {
  const folders = new Set<string>();
  for (const [path, file] of tree) {
    if (!isArtifactPath(path) || ('link' in file && leavesArtifact(path, file.link))) {
      throw new PackageSplitterError('UNSAFE_PATH', `"${path}" is not inside the artifact.`, {
        hint: 'Use a relative path with "/" and no "..", in `include` and in the `files` hook.',
      });
    }
    let folder = path;
    while (
      (folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/')))) &&
      !folders.has(folder)
    ) {
      if (tree.has(folder)) throw fileConflict(folder, 'a file', `the folder of "${path}"`);
      folders.add(folder);
    }
  }
}

export function fileConflict(path: string, first: string, second: string): PackageSplitterError {
  const problem = `Two things land on "${path}" in the artifact: ${first} and ${second}.`;
  return new PackageSplitterError('FILE_CONFLICT', problem, {
    hint: 'Give one of them another path, or leave it out. To add to package.json, use the `manifest` option.',
  });
}

function leavesArtifact(path: string, link: string): boolean {
  // After a name, which may itself be a link, there is no telling where `..` leads.
  const climbsLate = /(?:^|\/)\.\.(?:\/|$)/.test(link.replace(/^(?:\.\.?(?:\/|$))+/, ''));
  const absolute = /^(?:\/|[a-z]:)/i.test(link);
  return climbsLate || absolute || !isArtifactPath(posix.join(posix.dirname(path), link));
}

/** Whether a file is of a kind that holds credentials, and so ships only where it is named. */
export function isSecretFile(path: string): boolean {
  return /(?:^|\/)(?:\.env[^/]*|\.npmrc|\.yarnrc(?:\.yml)?)$/.test(path);
}

/** Adds `files` to `tree`. Two files on one path is an error, in which `origin` names the second. */
export function addFiles(tree: FileTree, files: FileTree, origin: string): void {
  for (const [path, file] of files) {
    const other = tree.get(path);
    if (other)
      throw fileConflict(path, 'source' in other ? other.source : 'a generated file', origin);
    tree.set(path, file);
  }
}

export function sortedFiles(tree: FileTree): [string, ArtifactFile][] {
  return [...tree].toSorted(([a], [b]) => compareText(a, b));
}

export function dropDanglingBins(tree: FileTree): void {
  for (const [path, file] of tree) {
    if ('link' in file && path.includes('/.bin/') && !tree.has(posix.join(path, '..', file.link)))
      tree.delete(path);
  }
}

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
