import { posix } from 'node:path';
import { lazy } from '../../control/memoize.ts';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { listRuntimeTargets } from '../../npm/manifest.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { declaredEdgesOf } from '../file-owner.ts';
import { isScript, isTypeScript } from '../runtime-files.ts';
import { ANY } from '../scan/script-scan.ts';
import { keepRequest } from './keep-request.ts';
import { createOtherBuildTest } from './other-builds.ts';
import { findProgramParts, programsOf } from './programs.ts';
import { readSpelledNames } from './spelled-names.ts';
import type { LoadDoubt, TraceState } from './trace-state.ts';

/** A package may read these, but it does not load them. */
const NEVER_LOADED = /\.(?:d\.[cm]?ts|map|md)$/;

/**
 * For a load that cannot be worked out, keeps the script's package and the entry of each of its
 * dependencies, but not what is there for its programs or as another build. If the request ends in
 * a known subpath, such as `/package.json`, that file of each dependency is kept too.
 */
export async function settleLoad(
  state: TraceState,
  { type, scriptPath, ending, why }: LoadDoubt,
): Promise<void> {
  const { tree, resolver, options, reached } = state;
  const dir = packageOfPath(scriptPath);
  const namesForPrograms = dir === '' ? [] : await keepLoadableFiles(state, dir, why);
  if (type === 'plugin') keepExportedFiles(state, dir, why);
  for (const { name } of declaredEdgesOf(tree, scriptPath)) {
    if (isIgnored(options, name) || namesForPrograms.includes(name)) continue;
    const dependencyDir = resolver.findPackage(dir || '.', name);
    if (dependencyDir === undefined) continue;
    if (ending.startsWith('/')) keepRequest(state, scriptPath, { request: name + ending, why });
    const entryFiles = keepRequest(state, scriptPath, { request: name, why });
    // A dependency that has no entry is there for its files, or to be run as a program.
    if (entryFiles.length === 0 && !name.startsWith('@types/'))
      reached.keepPackage(dependencyDir, why);
  }
}

/** Gives the names of the packages that only the programs, which are left out, are seen to load. */
async function keepLoadableFiles(
  state: TraceState,
  dir: string,
  why: FileReason,
): Promise<string[]> {
  const { tree, resolver, reached } = state;
  const { files, requests } = await findProgramParts(state, dir);
  const programs = programsOf(tree, dir);
  const isOtherBuild = createOtherBuildTest(state, dir);
  // What a program imports may also be loaded by its name, as a default reporter is.
  const getSpelledNames = lazy(() => readSpelledNames(tree, listReachedScripts(state, dir)));
  const isForPrograms = (path: string): boolean =>
    files.has(path) && (programs.includes(path) || !getSpelledNames().has(moduleNameOf(path)));

  const paths = resolver
    .filesOf(dir)
    .filter((path) => !NEVER_LOADED.test(path) && !isForPrograms(path) && !isOtherBuild(path));
  const namesForPrograms = [...requests]
    .flatMap((request) => packageNameOf(request) ?? [])
    .filter((name) => !getSpelledNames().has(posix.basename(name)));
  reached.keepRuntimeFiles(paths, dir, why);
  return namesForPrograms;
}

/** The scripts of the app, and those of the package in `dir`, that are kept so far. */
function listReachedScripts({ resolver, reached }: TraceState, dir: string): string[] {
  return [...resolver.filesOf(''), ...resolver.filesOf(dir)].filter(
    (path) => (isScript(path) || isTypeScript(path)) && reached.reasons.has(path),
  );
}

/** `spec` for both `reporters/spec.js` and `reporters/spec/index.js`. */
function moduleNameOf(path: string): string {
  const { name, dir } = posix.parse(path);
  return name === 'index' ? posix.basename(dir) : name;
}

/** A host may `import` a plugin that the app requires, so it needs the other build after all. */
function keepExportedFiles(
  { tree, resolver, reached }: TraceState,
  dir: string,
  why: FileReason,
): void {
  const paths = listRuntimeTargets(manifestAt(tree, dir)?.exports).flatMap((target) => {
    const path = posix.join(dir, target.replaceAll('*', ANY));
    return path.includes(ANY) ? resolver.match(path) : path;
  });
  reached.keepRuntimeFiles(paths.filter(isScript), dir, why);
}
