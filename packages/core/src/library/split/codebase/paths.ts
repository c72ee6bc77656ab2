import { posix } from 'node:path';
import { UNCOMPILED_SOURCE } from '../../../files/entry-files.ts';
import { HERE } from '../../../trace/scan/script-scan.ts';

const DECLARATION_EXTENSION = /\.d\.([cm]?)ts$/;
const CODE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

export const isDeclaration = (path: string): boolean => DECLARATION_EXTENSION.test(path);

/** Whether a file has to be compiled before it can be published. */
export const isTypeScriptSource = (path: string): boolean =>
  UNCOMPILED_SOURCE.test(path) && !isDeclaration(path);

export const isStyle = (path: string): boolean => path.endsWith('.css');

export const isManifest = (path: string): boolean => posix.basename(path) === 'package.json';

/** Whether a path names JavaScript, TypeScript or declarations, rather than an asset. */
export const hasCodeExtension = (path: string): boolean => CODE_EXTENSION.test(path);

/**
 * The part of the path that a module's script and declarations share: `a/b` for both `a/b.mjs` and
 * `a/b.d.ts`. An asset keeps its extension.
 */
export const stemOf = (path: string): string => path.replace(CODE_EXTENSION, '');

/** The declaration file that describes a script: `a.d.mts` for `a.mjs`. */
export const declarationOf = (script: string): string =>
  script.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');

/** The script that a declaration file describes. Any other path is returned unchanged. */
export const scriptOf = (path: string): string => path.replace(DECLARATION_EXTENSION, '.$1js');

/** Whether `path` lies inside `dir`, at any depth. */
export function isBelow(dir: string, path: string): boolean {
  return dir === '.' ? !path.startsWith('../') : path.startsWith(`${dir}/`);
}

/** The path from `dir` to `path`. Unlike `posix.relative`, this ignores the working folder. */
export function pathFrom(dir: string, path: string): string {
  const from = segmentsOf(dir);
  const to = segmentsOf(path);
  let sharedCount = 0;
  while (sharedCount < from.length && from[sharedCount] === to[sharedCount]) sharedCount++;
  return posix.join('../'.repeat(from.length - sharedCount), ...to.slice(sharedCount));
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '.');
}

/** The relative request with which the file at `importer` loads the file at `path`. */
export function requestFor(importer: string, path: string): string {
  const relativePath = pathFrom(posix.dirname(importer), path);
  return relativePath.startsWith('../') ? relativePath : `./${relativePath}`;
}

/** The path that a relative request or pattern in `importer` spells, without any resolution. */
export function pathNamedBy(importer: string, pattern: string): string {
  return posix.join(posix.dirname(importer), pattern.replace(HERE, '.'));
}

/** Whether a load's pattern starts from the folder of the file that makes the load. */
export const isRelative = (pattern: string): boolean =>
  pattern.startsWith('.') || pattern.startsWith(HERE);
