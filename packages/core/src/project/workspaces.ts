import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { compareText, isRecord, parseJsonc } from '../encoding/json.ts';
import { ARTIFACTS_RECORD, OUTPUT_RECORD } from '../model/file-tree.ts';
import { listIn, recordIn, type Manifest } from '../npm/manifest.ts';
import { ancestors, findFiles, readPackage, readSettingsFile, readText } from './disk.ts';
import { LOCKFILE_NAMES } from './find-lockfile.ts';
import { readYamlSettings } from './read-yaml-settings.ts';

export interface Workspace {
  root: string;
  /** The folders of the workspace's packages. */
  members: string[];
  /** Only lerna.json declares the workspace, so each package may have a lockfile of its own. */
  isLernaOnly: boolean;
}

/** Reads the manifest in a folder. Returns `undefined` if the folder has none. */
export type ManifestReader = (dir: string) => Manifest | undefined;

/** Reads the workspaces that `dir` is the root or a member of, from the nearest outwards. */
export function readWorkspaces(dir: string, readManifest: ManifestReader): Workspace[] {
  return ancestors(dir)
    .flatMap((root) => readWorkspaceAt(root, readManifest) ?? [])
    .filter(({ root, members }) => root === dir || members.includes(dir));
}

function readWorkspaceAt(root: string, readManifest: ManifestReader): Workspace | undefined {
  const managerPatterns = readPnpmPatterns(root) ?? workspacePatternsOf(readManifest(root));
  const patterns = managerPatterns ?? readLernaPatterns(root);
  if (!patterns) return undefined;
  const members = findMembers(root, patterns, readManifest);
  return { root, members, isLernaOnly: managerPatterns === undefined };
}

function readPnpmPatterns(root: string): string[] | undefined {
  const patterns = readYamlSettings(join(root, 'pnpm-workspace.yaml'))?.packages;
  return patterns ? listIn(patterns) : undefined;
}

/** The `workspaces` field is either a list of patterns or `{ packages: [...] }`. */
function workspacePatternsOf(manifest: Manifest | undefined): string[] | undefined {
  const field = manifest?.workspaces;
  if (!field) return undefined;
  return listIn(isRecord(field) ? field.packages : field);
}

function readLernaPatterns(root: string): string[] | undefined {
  const source = readSettingsFile(join(root, 'lerna.json'));
  if (!source) return undefined;
  const lernaConfig = recordIn(parseJsonc(source));
  return listIn(lernaConfig.packages ?? 'packages/*');
}

/** Finds the members in sorted order. The members of a nested workspace follow its root. */
function findMembers(root: string, patterns: string[], readManifest: ManifestReader): string[] {
  const members = matchPatterns(root, patterns).filter((dir) => !isArtifact(dir, root));
  return members.toSorted(compareText).flatMap((dir) => {
    const nestedPatterns = workspacePatternsOf(readManifest(dir));
    if (!nestedPatterns) return [dir];
    // A pattern that leads upwards could match this member again, and the search would never end.
    const downwardPatterns = nestedPatterns.filter((pattern) => !pattern.includes('..'));
    return [dir, ...findMembers(dir, downwardPatterns, readManifest)];
  });
}

/**
 * Finds the package folders, other than `root`, that the patterns select. A negated pattern applies
 * wherever it stands in the list, but does not remove a folder that another pattern names exactly.
 */
function matchPatterns(root: string, patterns: string[]): string[] {
  const inclusions = patterns.filter((pattern) => !pattern.startsWith('!'));
  const negations = patterns.filter((pattern) => pattern.startsWith('!'));
  const dirs = new Set(inclusions.flatMap((pattern) => findPackageDirs(root, pattern)));
  const exactDirs = new Set(patterns.map((pattern) => join(root, pattern)));
  for (const negation of negations) {
    for (const dir of findPackageDirs(root, negation.slice('!'.length))) {
      if (!exactDirs.has(dir) && !isInstalledByYarnClassic(dir, root)) dirs.delete(dir);
    }
  }
  dirs.delete(root);
  return [...dirs];
}

/** Yarn 1 installs and links a negated folder all the same, unless it is installed on its own. */
function isInstalledByYarnClassic(dir: string, root: string): boolean {
  const hasOwnLockfile = LOCKFILE_NAMES.some((name) => existsSync(join(dir, name)));
  // Yarn passes over a folder whose manifest has no version.
  if (hasOwnLockfile || readPackage(dir)?.version === undefined) return false;
  return readText(join(root, 'yarn.lock'))?.includes('# yarn lockfile v1') ?? false;
}

function findPackageDirs(root: string, pattern: string): string[] {
  // npm and Yarn read a leading slash as the workspace's root.
  const manifestGlob = posix.join('.', pattern.replaceAll('\\', '/'), 'package.json');
  const manifestFiles = findFiles(manifestGlob, { cwd: root, ignore: ['**/node_modules/**'] });
  return manifestFiles.map((file) => dirname(join(root, file)));
}

/** An artifact has a manifest too, so a wide pattern such as `**` can match its folder. */
function isArtifact(dir: string, root: string): boolean {
  if (existsSync(join(dir, OUTPUT_RECORD))) return true;
  return dirname(dir) !== root && existsSync(join(dir, '..', ARTIFACTS_RECORD));
}
