import { chmodSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renameAtomically } from '../disk/operations.ts';
import { modeOf } from '../files/file-content.ts';
import type { Bundle } from '../model/bundle.ts';
import { inModules, MODULES, type FileTree } from '../model/file-tree.ts';
import type { Context, Scratch } from '../project/context.ts';
import { checkReplaceable, hasContent } from './ownership/guard.ts';
import { createSpellingFinder, respell } from './ownership/other-spelling.ts';
import {
  readOutputRecord,
  readRecord,
  updateOutputRecord,
  type RecordedEntry,
} from './ownership/output-record.ts';
import { describeEntries, listSurvivors } from './ownership/recorded-entries.ts';
import { removeOwnedFile, removeOwnedTree } from './ownership/remove-owned.ts';
import { writeFolder } from './write-folder.ts';
import { checkDiskTellsApart, writeTree } from './write-tree.ts';

/** What has to change in the bundler's folder for it to hold an artifact. */
interface InPlaceChanges {
  /** The files that replace node_modules as a whole, or `undefined` if it is not replaced. */
  newModules: FileTree | undefined;
  /** The files that are written one by one. */
  singleFiles: FileTree;
  /** The paths that the record lists afterwards: those that we write and the bundler does not. */
  ownedPaths: string[];
  /** The paths that we or the bundler wrote, and that the artifact does not have. */
  stalePaths: string[];
}

/**
 * Makes the bundler's output folder hold `tree`. Files that others put there are left alone, as are
 * those that we wrote for an entry of another build.
 */
export async function writeInPlace(
  context: Context,
  bundle: Bundle,
  tree: FileTree,
): Promise<void> {
  const { scratch, project, settings } = context;
  const { dir } = bundle;
  scratch.sweep(dir);
  const emittedPaths = new Set(bundle.files);
  const { files: recordedPaths, entries: recordedEntries } = readOutputRecord(dir);
  const changes = planChanges(tree, emittedPaths, recordedPaths);
  checkDiskTellsApart(scratch, dir, changes.singleFiles.keys());
  checkReplaceable(dir, tree, new Set([...recordedPaths, ...emittedPaths]));
  const otherEntries = listSurvivors(project, bundle, recordedEntries);
  const keptPaths = listPathsOfOthers(context, otherEntries, changes.stalePaths);

  // The record is written first, so that after a crash every file of ours is still listed in it.
  addToRecord(scratch, dir, changes.ownedPaths);
  if (changes.newModules) {
    await writeFolder(context, changes.newModules, join(dir, MODULES), MODULES);
  }
  writeChangedFiles(scratch, dir, changes.singleFiles);
  const unwantedPaths = changes.stalePaths.filter((path) => !keptPaths.includes(path));
  removeStalePaths(scratch, dir, unwantedPaths, changes.singleFiles);
  const ownEntries = describeEntries(project, settings, bundle, changes.ownedPaths);
  updateOutputRecord(scratch, dir, ({ entries }) => ({
    files: [...changes.ownedPaths, ...keptPaths],
    entries: [...ownEntries, ...listSurvivors(project, bundle, entries)],
  }));
}

/** Writes `files` and leaves everything else as it is, for a rebuild that packs nothing. */
export function refreshInPlace({ scratch }: Context, dir: string, files: FileTree): void {
  const recordedPaths = readRecord(dir);
  checkReplaceable(dir, files, new Set(recordedPaths));
  addToRecord(scratch, dir, [...files.keys()]);
  writeChangedFiles(scratch, dir, files);
}

function planChanges(
  tree: FileTree,
  emittedPaths: ReadonlySet<string>,
  recordedPaths: string[],
): InPlaceChanges {
  const modules = filterTree(tree, inModules);
  // With `preserveModules`, Rollup emits bundled libraries into node_modules. If the artifact has
  // nothing else there, the folder is already right.
  const replacesModules = [...modules.keys()].some((path) => !emittedPaths.has(path));
  const singleFiles = filterTree(tree, (path) => !replacesModules || !inModules(path));

  const ownedPaths = [...singleFiles.keys()].filter((path) => !emittedPaths.has(path));
  if (replacesModules) ownedPaths.push(MODULES);

  const isInArtifact = (path: string): boolean =>
    tree.has(path) || (path === MODULES && modules.size > 0);
  const stalePaths = [...recordedPaths, ...emittedPaths].filter((path) => !isInArtifact(path));

  return { newModules: replacesModules ? modules : undefined, singleFiles, ownedPaths, stalePaths };
}

function filterTree(tree: FileTree, isKept: (path: string) => boolean): FileTree {
  return new Map([...tree].filter(([path]) => isKept(path)));
}

/** Those of `stalePaths` that we wrote for another build's entry. */
function listPathsOfOthers(
  { settings }: Context,
  otherEntries: RecordedEntry[],
  stalePaths: string[],
): string[] {
  const pathsOfOthers = new Set(otherEntries.flatMap(({ written }) => written));
  // A build that supplies node_modules has done so for the other entries too.
  if (settings.includeModules && settings.modules !== 'none') pathsOfOthers.delete(MODULES);
  return stalePaths.filter((path) => pathsOfOthers.has(path));
}

/** A file that was only renamed in case is one of `newFiles` too, and takes that spelling. */
function removeStalePaths(
  scratch: Scratch,
  dir: string,
  paths: string[],
  newFiles: FileTree,
): void {
  if (paths.length === 0) return;
  const findNewSpelling = createSpellingFinder(dir, newFiles.keys());
  for (const path of paths) {
    const newPath = findNewSpelling(path);
    if (newPath !== undefined) respell(dir, path, newPath);
    else if (path === MODULES) removeOwnedTree(scratch, dir, path);
    else removeOwnedFile(scratch, dir, path);
  }
}

function addToRecord(scratch: Scratch, dir: string, paths: string[]): void {
  updateOutputRecord(scratch, dir, (record) => ({ ...record, files: [...record.files, ...paths] }));
}

/** A file that already has the right content is not rewritten, so that no watcher is set off. */
function writeChangedFiles(scratch: Scratch, dir: string, files: FileTree): void {
  const changedFiles: FileTree = new Map();
  for (const [path, file] of files) {
    const target = join(dir, path);
    if ('link' in file || !hasContent(target, file)) changedFiles.set(path, file);
    else chmodSync(target, modeOf(file));
  }
  if (changedFiles.size === 0) return;

  const stagingDir = scratch.folder(dir);
  writeTree(changedFiles, stagingDir);
  for (const path of changedFiles.keys()) {
    const target = join(dir, path);
    mkdirSync(dirname(target), { recursive: true });
    renameAtomically(join(stagingDir, path), target);
  }
}
