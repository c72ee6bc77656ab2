import { posix } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../../../encoding/globs.ts';
import { isRecord } from '../../../encoding/json.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { listIn } from '../../../npm/manifest.ts';
import { invalidOptionsError } from '../../../options/options-schema.ts';
import type { PackageOptions } from '../../../options/split-options.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isBelow, pathFrom, stemOf } from '../codebase/paths.ts';
import { createMissingBuildError } from './builds.ts';
import type { EntryPoints } from './definition.ts';
import { programsOf, withoutScope } from './fields.ts';
import { findModuleFiles } from './module-files.ts';

/** A package's entries and programs as the user wrote them. */
interface EntryQuery {
  name: string;
  /** The folders that the paths start at: one in each build. */
  dirs: string[];
  entries: NonNullable<PackageOptions['entries']>;
  bin: unknown;
}

/** A program with such a file name is named after its package. */
const GENERIC_PROGRAM_NAME = /(?:^|\/)(?:index|cli|bin|main)$/;

/** Finds the files of a package's entries and programs in each build. */
export function findEntryPoints(codebase: Codebase, query: EntryQuery): EntryPoints {
  const programs = Object.entries(programsOf(query.name, query.bin));
  const bin = Object.fromEntries(
    programs.map(([program, path]) => [program, findEntryFiles(codebase, query, path)[0] ?? '']),
  );
  const entryPoints: EntryPoints = { entries: new Map(), bin };
  if (isRecord(query.entries)) {
    for (const [key, path] of Object.entries(query.entries)) {
      const subpath = key === '.' ? '.' : `./${posix.normalize(key)}`;
      entryPoints.entries.set(subpath, findEntryFiles(codebase, query, path));
    }
  } else {
    addEntryList(codebase, query, entryPoints);
  }
  return entryPoints;
}

function findEntryFiles(codebase: Codebase, { name, dirs }: EntryQuery, entry: string): string[] {
  const files = dirs.flatMap((dir) => findModuleFiles(codebase.tree, dir, entry));
  if (files.length > 0) return files;
  throw createMissingBuildError(
    codebase.absolute(posix.join(dirs[0] ?? '.', entry)),
    `The entry "${entry}" of ${name} is not in the build.`,
  );
}

/**
 * The first path of a list is the main entry, and the others are subpaths from its folder. A script
 * that starts with `#!` is a program, and is an entry as well only if it comes first.
 */
function addEntryList(codebase: Codebase, query: EntryQuery, { entries, bin }: EntryPoints): void {
  const paths = listIn(query.entries).flatMap((entry) => expandEntry(codebase.tree, query, entry));
  let mainFolder: string | undefined;
  for (const path of new Set(paths)) {
    const files = findEntryFiles(codebase, query, path);
    const stem = stemOf(posix.normalize(path));
    const script = files.find(isScript);
    const isProgram = script !== undefined && codebase.text(script).startsWith('#!');
    if (isProgram && !Object.values(bin).includes(script))
      bin[programNameOf(query.name, stem)] = script;

    if (mainFolder === undefined) {
      entries.set('.', files);
      // The entry `core` may have led to `core/index.js`, and is then the main folder itself.
      const namesFolder = isIndex(files[0] ?? '') && !isIndex(stem);
      mainFolder = namesFolder ? stem : posix.dirname(stem);
    } else if (!isProgram) {
      addSubpath(entries, subpathOf(mainFolder, stem), files, query.name);
    }
  }
}

/** Adds an entry, unless the package already exports the same module. */
function addSubpath(
  entries: EntryPoints['entries'],
  subpath: string,
  files: string[],
  packageName: string,
): void {
  const earlierFiles = entries.get(subpath);
  if (earlierFiles && earlierFiles[0] !== files[0]) {
    throw invalidOptionsError([
      `Two entries of ${packageName} would be "${subpath}". Name them with an object.`,
    ]);
  }
  const isExported = [...entries.values()].some(([firstFile]) => firstFile === files[0]);
  if (!isExported) entries.set(subpath, files);
}

function subpathOf(mainFolder: string, stem: string): string {
  const path = isBelow(mainFolder, stem) ? pathFrom(mainFolder, stem) : stem;
  return `./${path.replace(/\/index$/, '')}`;
}

function programNameOf(packageName: string, stem: string): string {
  return GENERIC_PROGRAM_NAME.test(stem) ? withoutScope(packageName) : posix.basename(stem);
}

/**
 * Replaces a glob with its matches in every build. The shallowest index comes first, and so can be
 * the main entry. A glob without matches is kept, to be reported as missing.
 */
function expandEntry(tree: FileTree, { dirs }: EntryQuery, entry: string): string[] {
  const matches = dirs.flatMap((dir) => matchEntry(tree, dir, entry));
  if (matches.length === 0) return [entry];
  const depthOf = (path: string): number => path.split('/').length;
  return matches.toSorted(
    (a, b) => Number(isIndex(b)) - Number(isIndex(a)) || depthOf(a) - depthOf(b),
  );
}

function matchEntry(tree: FileTree, dir: string, entry: string): string[] {
  // A file's name may look like a glob, as `[id].js` does.
  if (!picomatch.scan(entry).isGlob || findModuleFiles(tree, dir, entry).length > 0) return [entry];
  const isMatch = picomatch(withPlainNames(stemOf(posix.normalize(entry))));
  const stems = [...tree.keys()]
    .filter((path) => isScript(path) && isBelow(dir, path))
    .map((path) => stemOf(pathFrom(dir, path)));
  return [...new Set(stems.filter((stem) => isMatch(stem)))];
}

function isIndex(path: string): boolean {
  return posix.basename(stemOf(path)) === 'index';
}
