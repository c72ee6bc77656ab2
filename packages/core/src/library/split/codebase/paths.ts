import { posix } from 'node:path';
import { HERE } from '../../../trace/scan/script-scan.ts';

const DECLARATION = /\.d\.([cm]?)ts$/;
const CODE = /(?:\.d)?\.[cm]?[jt]sx?$/;

export const isDeclaration = (path: string): boolean => DECLARATION.test(path);

export const isStyle = (path: string): boolean => path.endsWith('.css');

/** What a module's script and declarations have in common. Any other file's is its whole path. */
export const stemOf = (path: string): string => path.replace(CODE, '');

export const declarationOf = (script: string): string =>
  script.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');

/** The script that a declaration file describes. Any other path is given back. */
export const scriptOf = (path: string): string => path.replace(DECLARATION, '.$1js');

export function isBelow(dir: string, path: string): boolean {
  return dir === '.' ? !path.startsWith('../') : path.startsWith(`${dir}/`);
}

/** The path from a folder to another path, whatever the working folder is. */
export function pathFrom(dir: string, path: string): string {
  const [from, to] = [dir, path].map((one) => one.split('/').filter((part) => part !== '.'));
  let shared = 0;
  while (from?.[shared] !== undefined && from[shared] === to?.[shared]) shared++;
  return posix.join('../'.repeat((from?.length ?? 0) - shared), ...(to?.slice(shared) ?? []));
}

/** How the file at `importer` asks for the one at `path`. */
export function requestFor(importer: string, path: string): string {
  const relative = pathFrom(posix.dirname(importer), path);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

export const unscoped = (name: string): string => name.replace(/^@[^/]*\//, '');

/** Whether a load's pattern starts from its own file. */
export const isRelative = (pattern: string): boolean =>
  pattern.startsWith('.') || pattern.startsWith(HERE);
