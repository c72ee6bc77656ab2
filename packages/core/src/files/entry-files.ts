import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeGlob } from '../encoding/globs.ts';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { listIn, recordIn, listRuntimeTargets, type Manifest } from '../npm/manifest.ts';
import { findFiles, ifPresent } from '../project/disk.ts';

/** Matches the files that must be compiled before Node loads them: TypeScript, and JSX too. */
export const UNCOMPILED_SOURCE = /\.(?:[cm]?ts|[jt]sx)$/;

const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const FOR_TESTS = /(?:^|\/)__(?:tests|mocks|fixtures)__\/|\.(?:test|spec)\.[^/]+$/;
/** What Node appends to `main` to find the file, in the order in which it tries them. */
const MAIN_ENDINGS = ['', '.js', '.json', '.node', '/index.js'];
/** What a bundler appends to `main` to find a source file. */
const SOURCE_ENDINGS = ['', '.ts', '.tsx', '/index.ts', '/index.tsx'];

/** Lists the files that a package is loaded or run through. Throws if it cannot be loaded. */
export function readEntryFiles(dir: string, manifest: Manifest): string[] {
  const mainFile = findMainFile(dir, manifest);
  checkBuilt(dir, manifest, mainFile);
  const mappedTargets = [
    ...listRuntimeTargets(manifest.exports),
    ...listRuntimeTargets(manifest.imports),
  ];
  const targets = [...mappedTargets.filter(hasFixedStart), ...binTargetsOf(manifest)];
  const files = findLoadableFiles(dir, targets);
  return [...new Set(mainFile === undefined ? files : [mainFile, ...files])];
}

/** Whether a package has sources for a bundler to read, and no entry that Node can load. */
export function isSourceOnlyPackage(dir: string, manifest: Manifest): boolean {
  const targets = primaryTargetsOf(manifest);
  if (manifest.exports) {
    const codeTargets = targets.filter(isCode);
    return findLoadableFiles(dir, codeTargets).length === 0 && hasSource(dir, codeTargets);
  }
  const [main = 'index'] = targets;
  const candidates = SOURCE_ENDINGS.map((ending) => main + ending);
  return findMainFile(dir, manifest) === undefined && hasSource(dir, candidates);
}

/** The error for a package none of whose entry `targets` is a file that Node can load. */
export function notBuiltError(
  dir: string,
  { name }: Manifest,
  targets: string[],
): PackageSplitterError {
  const namesOnlySources = targets.every((path) => UNCOMPILED_SOURCE.test(path));
  const reason = namesOnlySources
    ? 'is TypeScript, which Node does not load from node_modules'
    : 'does not exist';
  const hint = namesOnlySources
    ? 'Let the bundler bundle it, or build it and name the output in "exports" or ' +
      '"publishConfig". If the app\'s own build has already bundled it, move it to the app\'s ' +
      'devDependencies, list it in forceExclude, or pack that build with --entry.'
    : 'Build it first, or correct that path. Or let a bundler bundle it.';
  const problem = `${name ?? dir} has not been built: its entry ${targets[0]} ${reason}.`;
  return new PackageSplitterError('PACKAGE_NOT_BUILT', problem, {
    file: join(dir, 'package.json'),
    hint,
  });
}

function findMainFile(dir: string, { main }: Manifest): string | undefined {
  const mainPath = typeof main === 'string' && main !== '' ? main : 'index';
  const candidates = MAIN_ENDINGS.map((ending) => mainPath + ending);
  return findLoadableFiles(dir, candidates)[0];
}

/** Refuses a package that names code to load, if none of that code is there. */
function checkBuilt(dir: string, manifest: Manifest, mainFile: string | undefined): void {
  const codeTargets = primaryTargetsOf(manifest).filter(isCode);
  if (codeTargets.length === 0) return;
  const isBuilt = manifest.exports
    ? findLoadableFiles(dir, codeTargets).length > 0
    : mainFile !== undefined;
  if (!isBuilt) throw notBuiltError(dir, manifest, codeTargets);
}

/** What importing the package by its name leads to. If `exports` has no `.`, all of it counts. */
function primaryTargetsOf({ exports: exportMap, main }: Manifest): string[] {
  if (!exportMap) return main ? listIn(main) : [];
  const hasRootExport = isRecord(exportMap) && '.' in exportMap;
  return listRuntimeTargets(hasRootExport ? exportMap['.'] : exportMap);
}

export function binTargetsOf({ bin }: Manifest): string[] {
  return typeof bin === 'string' ? [bin] : listIn(Object.values(recordIn(bin)));
}

function isCode(target: string): boolean {
  return !DECLARATION_FILE.test(target) && !target.endsWith('package.json');
}

/** `./dist/*` says where the build is, but a pattern as wide as `./*` does not. */
function hasFixedStart(target: string): boolean {
  return /^\.\/[^*]/.test(target);
}

/** The files in the package that `targets` name, and that Node can load. */
function findLoadableFiles(dir: string, targets: string[]): string[] {
  return findTargetFiles(dir, targets).filter((path) => !UNCOMPILED_SOURCE.test(path));
}

function hasSource(dir: string, targets: string[]): boolean {
  return findTargetFiles(dir, targets).some((path) => UNCOMPILED_SOURCE.test(path) && isCode(path));
}

function findTargetFiles(dir: string, targets: string[]): string[] {
  return targets
    .map((target) => posix.normalize(target))
    .filter((path) => !path.startsWith('../'))
    .flatMap((path) => expandPattern(dir, path))
    .filter((path) => isFile(join(dir, path)));
}

function expandPattern(dir: string, target: string): string[] {
  if (!target.includes('*')) return [target];
  const options = { cwd: dir, ignore: ['**/node_modules/**'] };
  const paths = toGlobs(target).flatMap((glob) => findFiles(glob, options).toSorted());
  // A pattern such as `./src/*.js` also covers the tests that lie among the sources.
  return FOR_TESTS.test(target) ? paths : paths.filter((path) => !FOR_TESTS.test(path));
}

/** In a target of `exports`, only `*` is special, and unlike a glob's `*` it crosses folders. */
function toGlobs(target: string): string[] {
  const glob = target.split('*').map(escapeGlob).join('*');
  return [glob, glob.replace('*', '*/**/*')];
}

function isFile(path: string): boolean {
  return ifPresent(() => statSync(path))?.isFile() === true;
}
