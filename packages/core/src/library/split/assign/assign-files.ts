import { memoize } from '../../../control/memoize.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { CERTAINTY } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isDeclaration, isRelative, isStyle, stemOf } from '../codebase/paths.ts';
import { scanFile, type FileScan } from '../codebase/scan.ts';
import type { Definition } from '../define/definition.ts';
import {
  createAssignment,
  startFilesOf,
  type AssignedFile,
  type Assignment,
} from './assignment.ts';
import { matchComputedPath, type PathMatch } from './computed-paths.ts';
import { followLoad, type AssignState } from './follow-load.ts';
import type { Linker } from './links.ts';
import { sortByDependency } from './order.ts';
import { createOwners } from './owners.ts';

type Scanner = (path: string) => FileScan;

const EMPTY_SCAN: FileScan = { loads: [], paths: [] };

/** Decides which package carries each file. The result is in dependency order. */
export function assignFiles(
  codebase: Codebase,
  definitions: Definition[],
  linker: Linker,
): Assignment[] {
  const { manifestFile } = codebase.context.project;
  // A package is walked after the siblings that it lists, so that their files are known by then.
  const assignments = sortByDependency(definitions.map(createAssignment), manifestFile);
  const owners = createOwners(assignments);
  const state: AssignState = { codebase, linker, owners, hasNewExports: false };
  const scan = memoize((path: string) => scanFile(codebase.absolute(path), codebase.text(path)));

  // A file that a sibling is made to export may reach more files, which that sibling then owns too.
  do {
    state.hasNewExports = false;
    for (const assignment of assignments) walkPackage(state, assignment, scan);
  } while (state.hasNewExports);

  // Imports may have added siblings that the definitions did not list.
  return sortByDependency(assignments, manifestFile);
}

/** Replaces a package's files with all that its start files reach and no sibling owns. */
function walkPackage(state: AssignState, assignment: Assignment, scan: Scanner): void {
  const startFiles = startFilesOf(assignment);
  const { bundleFilesByEntry } = state.codebase;
  const bundleFiles = new Set(startFiles.flatMap((path) => bundleFilesByEntry.get(path) ?? []));
  const files = new Map<string, AssignedFile>();

  function walkFrom(paths: string[], scanOf: Scanner): void {
    // Iterating over a set also visits the paths that are added meanwhile.
    const queue = new Set(paths);
    for (const path of queue) {
      if (files.has(path)) continue;
      const fileScan = canReferToFiles(assignment.pkg, path) ? scanOf(path) : EMPTY_SCAN;
      const file = followFile(state, assignment, path, fileScan, bundleFiles);
      files.set(path, file);
      for (const locatedFile of file.locatedFiles) queue.add(locatedFile);
      for (const asset of findBundledAssets(state, path)) queue.add(asset);
      for (const { link } of file.links) if (link.type === 'file') queue.add(link.path);
    }
  }

  assignment.files = files;
  walkFrom(startFiles, scan);
  // A doubtful module may be a test that imports a devDependency, which is no reason to fail.
  for (const { doubtfulModules } of files.values())
    walkFrom(doubtfulModules, (path) => withGuardedLoads(scan(path)));
  state.owners.reachedStems.set(assignment, new Set([...files.keys()].map(stemOf)));
}

function withGuardedLoads({ loads, paths }: FileScan): FileScan {
  return { loads: loads.map((load) => ({ ...load, certainty: CERTAINTY.guarded })), paths };
}

/** A program is a script even if its name has no extension. */
function canReferToFiles({ bin }: Definition, path: string): boolean {
  return (
    isScript(path) || isDeclaration(path) || isStyle(path) || Object.values(bin).includes(path)
  );
}

/** `bundleFiles` are the files that a bundler wrote for the package's entries. */
function followFile(
  state: AssignState,
  assignment: Assignment,
  path: string,
  { loads, paths: readPatterns }: FileScan,
  bundleFiles: Set<string>,
): AssignedFile {
  const match = (pattern: string, isLoad: boolean): PathMatch =>
    matchComputedPath(state, assignment, { importer: path, pattern, isLoad });
  const links = loads.map((load) => ({ load, link: followLoad(state, assignment, path, load) }));
  const loaded = links
    .filter(({ load, link }) => link.type === 'computed' && isRelative(load.pattern))
    .map(({ load }) => match(load.pattern, true));
  const read = readPatterns.map((pattern) => match(pattern, false));
  // A bundler loads its chunks by computed names, and has said which files they are.
  const mayBeLoaded = (file: string): boolean => !bundleFiles.has(path) || bundleFiles.has(file);
  const loadedFiles = loaded.flatMap(({ files }) => files).filter(mayBeLoaded);
  return {
    links,
    locatedFiles: [...loadedFiles, ...read.flatMap(({ files }) => files)],
    dataFiles: read.flatMap(({ doubtfulFiles }) => doubtfulFiles),
    doubtfulModules: loaded.flatMap(({ doubtfulFiles }) => doubtfulFiles).filter(mayBeLoaded),
  };
}

/** The assets, such as images and styles, that a bundler wrote for an entry file. */
function findBundledAssets({ codebase, owners }: AssignState, entryFile: string): string[] {
  const files = codebase.bundleFilesByEntry.get(entryFile) ?? [];
  return files
    .filter((file) => !isScript(file) && !file.endsWith('.map'))
    .filter((file) => codebase.tree.has(file) && !owners.byStartFile.has(file));
}
