import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import { foldersAbove, isBuildCache } from '../../files/build-output.ts';
import { createIgnoreFinder, type IgnoreFinder } from '../../files/git-ignore.ts';
import { isReadable, isToolName } from '../../files/list-project.ts';
import { looksLikeSecret } from '../../files/looks-like-secret.ts';
import { ARTIFACTS_RECORD, MODULES, type FileTree } from '../../model/file-tree.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { Project } from '../../project/project.ts';

/** The files that tell a package manager about the repository. The artifact gets its own. */
const MANAGER_FILES = [
  /^(?:package-lock|npm-shrinkwrap)\.json$/,
  /^(?:yarn\.lock|\.pnp\.[\w.]+|\.yarn\/.*)$/,
  /^(?:pnpm-(?:lock|workspace)\.yaml|\.pnpmfile\.[cm]js)$/,
  /^(?:bun\.lockb?|bunfig\.toml)$/,
  /^\.turbo\/.*$/,
];

const NEVER_PACKED = 'npm does not pack it';

interface Survey {
  dir: string;
  findIgnored: IgnoreFinder;
  /** The paths that need no record, as they ship or are Package Splitter's own. */
  settled: ReadonlySet<string>;
  /** The folders that hold such a path. Each ends in a slash. */
  enteredFolders: ReadonlySet<string>;
  /** Why npm leaves out a file that git tracks, if the package has rules of its own for that. */
  packingRule: string | undefined;
}

export function isManagerFile(path: string): boolean {
  return MANAGER_FILES.some((expression) => expression.test(path));
}

/**
 * Lists the files of a whole package that are neither in `tree` nor among `otherPaths`. A folder of
 * which nothing ships has one record, and is not read.
 */
export function listLeftFiles(
  project: Project,
  tree: FileTree,
  otherPaths: string[],
): LeftBehind[] {
  const { root, dir } = project;
  const settled = new Set([...tree.keys(), ...otherPaths]);
  const survey: Survey = {
    dir,
    findIgnored: createIgnoreFinder(root, dir),
    settled,
    enteredFolders: new Set([...settled].flatMap(foldersAbove)),
    packingRule: findPackingRule(project),
  };
  return surveyFolder(survey, '');
}

function findPackingRule({ dir, manifest }: Project): string | undefined {
  if (Array.isArray(manifest.files)) return '`files` in package.json does not take it';
  return existsSync(join(dir, '.npmignore'))
    ? ".npmignore, or npm's own rules, leave it out"
    : undefined;
}

function surveyFolder(survey: Survey, folder: string): LeftBehind[] {
  return readdirSync(join(survey.dir, folder), { withFileTypes: true })
    .toSorted((left, right) => compareText(left.name, right.name))
    .flatMap((entry) => surveyEntry(survey, folder + entry.name, entry));
}

function surveyEntry(survey: Survey, path: string, entry: Dirent): LeftBehind[] {
  const source = join(survey.dir, path);
  const isInnerModules = entry.name === MODULES && path !== MODULES;
  if (survey.settled.has(path) || (isToolName(entry.name) && !isInnerModules)) return [];
  if (entry.isDirectory()) return surveySubfolder(survey, `${path}/`);
  // A link that ships as a copy is a folder in the artifact.
  if (survey.enteredFolders.has(`${path}/`)) return [];
  if (looksLikeSecret(path, { source })) return [record('secret', path, 'it looks like a secret')];
  return [explain(survey, path, entry.isSymbolicLink() ? 'link' : 'file')];
}

function surveySubfolder(survey: Survey, folder: string): LeftBehind[] {
  const source = join(survey.dir, folder);
  if (!isReadable(source)) return [record('file', folder, 'it cannot be read')];
  if (survey.enteredFolders.has(folder)) return surveyFolder(survey, folder);
  if (existsSync(join(source, ARTIFACTS_RECORD))) return [];
  if (isBuildCache(folder.slice(0, -1))) return [record('file', folder, "it is a build's cache")];
  const explanation = explain(survey, folder, 'file');
  if (explanation.reason !== NEVER_PACKED) return [explanation];
  if (folder.endsWith(`/${MODULES}/`))
    return [record('file', folder, 'it is no part of a build that the app starts')];
  // No rule hides the folder, so each of its files has a reason of its own.
  const records = surveyFolder(survey, folder);
  return records.length > 0 ? records : [record('file', folder, 'it is empty')];
}

function explain(survey: Survey, path: string, kind: LeftBehind['kind']): LeftBehind {
  if (isManagerFile(path))
    return record(kind, path, "it is the package manager's, and the artifact gets its own");
  const source = join(survey.dir, path.replace(/\/$/, ''));
  if (survey.findIgnored(source, path.endsWith('/') ? 'folder' : 'file') !== undefined)
    return record('ignored', path, 'git ignores it');
  return record(kind, path, survey.packingRule ?? NEVER_PACKED);
}

function record(kind: LeftBehind['kind'], name: string, reason: string): LeftBehind {
  return { kind, name, reason };
}
