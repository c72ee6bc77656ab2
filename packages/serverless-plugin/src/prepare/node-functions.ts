import { readdirSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { PackageSplitterError } from '@package-splitter/core';
import type { FunctionConfig, Service } from '../framework/types.ts';
import type { Session } from '../framework/session.ts';
import type { ServiceConfig } from '../config/service-config.ts';

const RUNNABLE = ['.js', '.mjs', '.cjs'];
const PREFERRED = ['.js', '.ts', '.jsx', '.tsx', '.mjs', '.cjs', '.mts', '.cts'];

/** A function that this plugin builds. */
export interface Handler {
  key: string;
  config: FunctionConfig;
  /** Its file, with and without the extension. Google's handlers name no file. */
  entry: { name: string; file: string } | undefined;
}

/** The functions that run on Node, or just that of `--function`. */
export function nodeFunctions({ serverless: { service }, options }: Session): string[] {
  const keys = options.function ? [options.function] : service.getAllFunctions();
  return keys.filter((key) => runsOnNode(service, service.getFunction(key)));
}

/** A `local` build also takes the functions that have a ready artifact, where their source is here. */
export function readHandlers(session: Session, config: ServiceConfig, local: boolean): Handler[] {
  const { service, serviceDir } = session.serverless;
  const bundles = config.webpack !== undefined;
  return nodeFunctions(session).flatMap((key) => {
    const fn = service.getFunction(key);
    const ready = isReady(service, fn);
    if ((ready && !local) || (fn.image && !bundles)) return [];
    const command = typeof fn.image === 'object' ? fn.image.command?.[0] : undefined;
    const handler = fn.entrypoint ?? fn.handler ?? command;
    const name = /^(.+)\.[^./]+$/.exec(handler ?? '')?.[1];
    if (name === undefined && service.provider.name === 'google')
      return { key, config: fn, entry: undefined };
    if (name === undefined) {
      const problem = `The function ${key} has ${handler ? `the handler "${handler}", which names no export` : 'no handler'}.`;
      throw new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
        hint: 'Write it as file.export, such as src/api.handler. For an image, that is image.command[0].',
      });
    }
    const found = extensionsOf(serviceDir, name, config.excludeFiles);
    const [extension, ...others] = bundles ? found : found.filter((one) => RUNNABLE.includes(one));
    if (extension === undefined) {
      if (ready) return [];
      throw noFile(key, resolve(serviceDir, name), found[0]);
    }
    if (others.some((one) => PREFERRED.includes(one))) {
      session.host.warn({
        code: 'SEVERAL_HANDLERS',
        message: `Several files could be ${name}, and ${name}${extension} is used. Remove the others${bundles ? ', or list them in custom.webpack.excludeFiles' : ''}.`,
      });
    }
    return { key, config: fn, entry: { name, file: `./${name}${extension}` } };
  });
}

function runsOnNode({ provider }: Service, fn: FunctionConfig): boolean {
  const { image, runtime = provider.runtime ?? 'nodejs' } = fn;
  if (image) {
    // Only an image that the framework builds can hold our output.
    const name = typeof image === 'object' && !image.uri ? image.name : undefined;
    if (name === undefined || !Object.hasOwn(provider.ecr?.images ?? {}, name)) return false;
  }
  return runtime.includes('node') || (runtime.startsWith('provided') && !!fn.allowCustomRuntime);
}

function isReady(service: Service, { package: own = {} }: FunctionConfig): boolean {
  const alone = own.individually || service.package.individually;
  return Boolean(own.artifact || own.disable || (service.package.artifact && !alone));
}

/** The extensions that the file `name` exists with, the likeliest first. */
function extensionsOf(serviceDir: string, name: string, excluded: string[]): string[] {
  const folder = resolve(serviceDir, posix.dirname(name));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const isExcluded = picomatch(excluded, { dot: true });
  const rank = (extension: string): number => [...PREFERRED, extension].indexOf(extension);
  return readdirSync(folder, { withFileTypes: true })
    .filter((one) => !one.isDirectory() && posix.parse(one.name).name === posix.basename(name))
    .map((one) => posix.extname(one.name))
    .filter((extension) => extension && !isExcluded(posix.normalize(name + extension)))
    .toSorted((a, b) => rank(a) - rank(b));
}

function noFile(key: string, path: string, unrunnable: string | undefined): PackageSplitterError {
  const problem = unrunnable
    ? `The handler of ${key} is a ${unrunnable} file, and the service has no webpack config to compile it.`
    : `No file matches the handler of ${key}.`;
  return new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
    file: path + (unrunnable ?? '.*'),
    hint: unrunnable
      ? 'Add a webpack.config.js, or point the handler at compiled JavaScript.'
      : `Correct functions.${key}.handler. Its path starts at the service's folder.`,
  });
}
