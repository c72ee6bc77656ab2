// In this file, `name` is a handler's path from the service without an extension, such as `src/a`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { findOtherSpelling, PackageSplitterError, relativePath } from '@package-splitter/core';
import type { ServiceConfig } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';

/** What Node runs without a compiler. */
const RUNNABLE_EXTENSIONS = ['.js', '.mjs', '.cjs'];
/** In order of preference. With webpack, a file with any other extension comes after these. */
const SCRIPT_EXTENSIONS = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts'];

/** The handler's file, such as `./src/a.ts`. Warns if several scripts could be meant. */
export function findHandlerFile(
  { serverless, host }: Session,
  config: ServiceConfig,
  name: string,
): string | undefined {
  const hasWebpack = config.webpack !== undefined;
  const extensions = readExtensions(serverless.serviceDir, name, config.excludeFiles);
  const [bestExtension, ...otherExtensions] = hasWebpack
    ? extensions
    : extensions.filter((extension) => RUNNABLE_EXTENSIONS.includes(extension));
  if (bestExtension === undefined) return undefined;

  if (otherExtensions.some((extension) => SCRIPT_EXTENSIONS.includes(extension))) {
    const alternativeFix = hasWebpack ? ', or list them in custom.webpack.excludeFiles' : '';
    host.warn({
      code: 'SEVERAL_HANDLERS',
      message: `Several files could be ${name}, and ${name}${bestExtension} is used. Remove the others${alternativeFix}.`,
    });
  }
  return `./${name}${bestExtension}`;
}

export function isScriptFile(file: string): boolean {
  return SCRIPT_EXTENSIONS.includes(posix.extname(file));
}

/** Whether `name` is a TypeScript file, with none beside it that Node could run. */
export function hasOnlyTypeScript(serviceDir: string, name: string): boolean {
  const extensions = readExtensions(serviceDir, name, []);
  const isRunnable = extensions.some((extension) => RUNNABLE_EXTENSIONS.includes(extension));
  return !isRunnable && extensions.some((extension) => /^\.(?:[cm]?ts|tsx)$/.test(extension));
}

/** Explains why `findHandlerFile` found nothing: there is no file, or Node cannot run the file. */
export function createMissingFileError(
  serviceDir: string,
  config: Pick<ServiceConfig, 'excludeFiles'>,
  functionKey: string,
  names: string[],
): PackageSplitterError {
  const hasFile = (candidate: string): boolean =>
    readExtensions(serviceDir, candidate, config.excludeFiles).length > 0;
  const candidates = names.flatMap((candidate) => [candidate, `${candidate}/index`]);
  const name = candidates.find(hasFile) ?? names[0] ?? '';
  const path = resolve(serviceDir, name);
  const [extension] = readExtensions(serviceDir, name, config.excludeFiles);
  if (extension === undefined) {
    const problem = `No file matches the handler of ${functionKey}.`;
    const realFile = findMisspelledFile(serviceDir, candidates);
    const advice = realFile
      ? `The file's real name is ${realFile}, and case counts where the function runs.`
      : "Its path starts at the service's folder.";
    return new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
      file: `${path}.*`,
      hint: `Correct functions.${functionKey}.handler. ${advice}`,
    });
  }
  const problem = `The handler of ${functionKey} is a ${extension} file, and the service has no webpack config to compile it.`;
  return new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
    file: path + extension,
    hint: 'Add a webpack.config.js, or point the handler at compiled JavaScript.',
  });
}

/** The script that one of `names` would find on a disk that ignores case. */
function findMisspelledFile(serviceDir: string, names: string[]): string | undefined {
  const [file] = names
    .flatMap((name) => SCRIPT_EXTENSIONS.map((extension) => resolve(serviceDir, name + extension)))
    .flatMap((path) => findOtherSpelling(serviceDir, path) ?? []);
  return file && relativePath(serviceDir, file);
}

/** The extensions with which the file `name` exists, the likeliest first. */
function readExtensions(serviceDir: string, name: string, excludedGlobs: string[]): string[] {
  const folder = resolve(serviceDir, posix.dirname(name));
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  const isExcluded = picomatch(excludedGlobs, { dot: true });
  const baseName = posix.basename(name);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && posix.parse(entry.name).name === baseName)
    .map((entry) => posix.extname(entry.name))
    .filter((extension) => extension !== '' && !isExcluded(posix.normalize(name + extension)))
    .toSorted((a, b) => rankOf(a) - rankOf(b));
}

function rankOf(extension: string): number {
  const index = SCRIPT_EXTENSIONS.indexOf(extension);
  return index === -1 ? SCRIPT_EXTENSIONS.length : index;
}
