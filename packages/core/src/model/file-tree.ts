import { posix } from 'node:path';
import { compareText } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';

/** One file of an artifact. Artifacts share these objects, so they are replaced, not changed. */
export type ArtifactFile =
  | { readonly content: string | Uint8Array; readonly executable?: boolean }
  | { readonly source: string; readonly executable?: boolean }
  | { readonly link: string };

/** An artifact's files, by their path in it. Paths use `/`. */
export type FileTree = Map<string, ArtifactFile>;

export const MODULES = 'node_modules';

/** The folder of a layer in which Lambda looks for node_modules. */
export const LAYER_ROOT = 'nodejs/';

/** Lists the files that we wrote in a bundler's folder. No other file there is ever replaced. */
export const OUTPUT_RECORD = '.package-splitter.json';

/** Lists the artifacts that we wrote in `outDir`. Nothing else there is ever replaced. */
export const ARTIFACTS_RECORD = '.package-splitter-artifacts.json';

/** Whether `path` is the package.json of an installed package, in an artifact or a layer. */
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

/** An empty, `.` or `..` segment, a backslash, a NUL, or a drive letter. */
const UNSAFE_IN_PATH = /(?:^|\/)\.{0,2}(?:\/|$)|\\|\0|^[a-z]:/i;

/** Whether `path` is in its shortest form and stays inside the artifact. */
export function isArtifactPath(path: string): boolean {
  return !UNSAFE_IN_PATH.test(path);
}

/** Refuses a tree that would write or point outside the artifact, or use one path twice. */
export function checkTree(tree: FileTree): void {
  const checkedFolders = new Set<string>();
  for (const [path, file] of tree) {
    if (!isArtifactPath(path) || ('link' in file && leavesArtifact(path, file.link))) {
      throw new PackageSplitterError('UNSAFE_PATH', `"${path}" is not inside the artifact.`, {
        hint: 'Use a relative path with "/" and no "..", in `include` and in the `files` hook.',
      });
    }
    let folder = parentOf(path);
    while (folder !== '' && !checkedFolders.has(folder)) {
      if (tree.has(folder)) throw fileConflict(folder, 'a file', `the folder of "${path}"`);
      checkedFolders.add(folder);
      folder = parentOf(folder);
    }
  }
}

/** The folder that holds `path`, or '' at the top of the artifact. */
function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileConflict(path: string, first: string, second: string): PackageSplitterError {
  const problem = `Two things land on "${path}" in the artifact: ${first} and ${second}.`;
  return new PackageSplitterError('FILE_CONFLICT', problem, {
    hint:
      'Give one of them another path, or leave it out. To add to package.json, use the ' +
      '`manifest` option.',
  });
}

/** Whether the link at `path`, whose target is `link`, may lead out of the artifact. */
function leavesArtifact(path: string, link: string): boolean {
  // In `name/..`, `name` may itself be a link, and then there is no telling where `..` leads.
  const afterLeadingDots = link.replace(/^(?:\.\.?(?:\/|$))+/, '');
  const climbsAfterName = afterLeadingDots.split('/').includes('..');
  const isAbsolute = /^(?:\/|[a-z]:)/i.test(link);
  return climbsAfterName || isAbsolute || !isArtifactPath(posix.join(posix.dirname(path), link));
}

/** Whether a file is of a kind that holds credentials. Such a file ships only if named exactly. */
export function isSecretFile(path: string): boolean {
  return /(?:^|\/)(?:\.env[^/]*|\.npmrc|\.yarnrc(?:\.yml)?)$/.test(path);
}

/** Whether the last segment of a glob spells out a secret file's name, as `.env.*` does. */
export function namesSecretFile(lastSegment: string): boolean {
  return /\.env|\.npmrc|\.yarnrc/.test(lastSegment);
}

/** Adds `files` to `tree`. If a path is taken, the error describes the new file as `origin`. */
export function addFiles(tree: FileTree, files: FileTree, origin: string): void {
  for (const [path, file] of files) {
    const existing = tree.get(path);
    if (existing)
      throw fileConflict(path, 'source' in existing ? existing.source : 'a generated file', origin);
    tree.set(path, file);
  }
}

export function sortedFiles(tree: FileTree): [string, ArtifactFile][] {
  return [...tree].toSorted(([a], [b]) => compareText(a, b));
}

/** Removes the links in `.bin` folders whose targets were traced away or excluded. */
export function dropDanglingBins(tree: FileTree): void {
  for (const [path, file] of tree) {
    if ('link' in file && path.includes('/.bin/') && !tree.has(posix.join(path, '..', file.link)))
      tree.delete(path);
  }
}

export function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
