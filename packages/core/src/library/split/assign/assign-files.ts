import { memoize } from '../../../control/memoize.ts';
import { isScript } from '../../../trace/runtime-files.ts';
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
import { matchComputedPath } from './computed-paths.ts';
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
  const { bundleFilesByEntry } = state.codebase;
  // Iterating over a set also visits the paths that are added meanwhile.
  const queue = new Set(startFilesOf(assignment));
  const bundleFiles = new Set([...queue].flatMap((path) => bundleFilesByEntry.get(path) ?? []));
  assignment.files = new Map();
  for (const path of queue) {
    const fileScan = canReferToFiles(assignment.pkg, path) ? scan(path) : EMPTY_SCAN;
    const file = followFile(state, assignment, path, fileScan, bundleFiles);
    assignment.files.set(path, file);
    for (const locatedFile of file.locatedFiles) queue.add(locatedFile);
    for (const asset of findBundledAssets(state, path)) queue.add(asset);
    for (const { link } of file.links) if (link.type === 'file') queue.add(link.path);
  }
  state.owners.reachedStems.set(assignment, new Set([...queue].map(stemOf)));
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
  const match = (pattern: string): string[] => matchComputedPath(state, assignment, path, pattern);
  const links = loads.map((load) => ({ load, link: followLoad(state, assignment, path, load) }));
  const loadedFiles = links
    .filter(({ load, link }) => link.type === 'computed' && isRelative(load.pattern))
    .flatMap(({ load }) => match(load.pattern))
    // A bundler loads its chunks by computed names, and has said which files they are.
    .filter((file) => !bundleFiles.has(path) || bundleFiles.has(file));
  return { links, locatedFiles: [...loadedFiles, ...readPatterns.flatMap(match)] };
}

/** The assets, such as images and styles, that a bundler wrote for an entry file. */
function findBundledAssets({ codebase, owners }: AssignState, entryFile: string): string[] {
  const files = codebase.bundleFilesByEntry.get(entryFile) ?? [];
  return files
    .filter((file) => !isScript(file) && !file.endsWith('.map'))
    .filter((file) => codebase.tree.has(file) && !owners.byStartFile.has(file));
}
