import { PackageSplitterError } from '@package-splitter/core';
import type { ServiceConfig } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';
import type { FunctionConfig, Service } from '../framework/types.ts';
import { findHandlerEntry, listHandlerNames, type HandlerEntry } from './handler-entry.ts';
import { createMissingFileError } from './handler-file.ts';

/** A function that this plugin builds. */
export interface NodeFunction {
  /** Its key under `functions`. */
  key: string;
  config: FunctionConfig;
  /** Unset for Google, whose handlers name no file. */
  entry: HandlerEntry | undefined;
}

/** The keys of the functions that run on Node. With `--function`, only that function counts. */
export function listNodeFunctions({ serverless, options, esbuildFunctions }: Session): string[] {
  const { service } = serverless;
  const keys = options.function ? [options.function] : service.getAllFunctions();
  return keys.filter(
    (key) => !esbuildFunctions.has(key) && runsOnNode(service, service.getFunction(key)),
  );
}

/**
 * The functions to build, each with its handler's file. A function that is packaged in some other
 * way is left out, except from a local build, which takes it if its source is in the service.
 */
export function readNodeFunctions(
  session: Session,
  serviceConfig: ServiceConfig,
  { isLocal }: { isLocal: boolean },
): NodeFunction[] {
  const { service, serviceDir } = session.serverless;
  return listNodeFunctions(session).flatMap((key) => {
    const config = service.getFunction(key);
    const isPrebuilt = isPackagedElsewhere(service, config);
    if (isPrebuilt && !isLocal) return [];
    if (config.image && serviceConfig.webpack === undefined) return [];

    const handler = handlerOf(config);
    const names = listHandlerNames(handler ?? '', service.provider.name === 'aws');
    if (names.length === 0) {
      if (service.provider.name === 'google') return { key, config, entry: undefined };
      throw createBadHandlerError(key, handler);
    }

    const entry = findHandlerEntry(session, serviceConfig, names);
    if (entry) return { key, config, entry };
    if (isPrebuilt) return [];
    throw createMissingFileError(
      serviceDir,
      serviceConfig,
      key,
      names.map(({ path }) => path),
    );
  });
}

/** What `lib.entries` would be for these functions. */
export function webpackEntriesOf(functions: NodeFunction[]): Record<string, string> {
  return Object.fromEntries(
    functions.flatMap(({ entry }) => (entry ? [[entry.name, entry.file]] : [])),
  );
}

function runsOnNode(service: Service, config: FunctionConfig): boolean {
  const { image, runtime = service.provider.runtime ?? 'nodejs', allowCustomRuntime } = config;
  // Only an image that the framework builds can hold our output.
  if (image && !isBuiltByFramework(service, image)) return false;
  if (runtime.includes('node')) return true;
  return runtime.startsWith('provided') && Boolean(allowCustomRuntime);
}

function isBuiltByFramework({ provider }: Service, image: FunctionConfig['image']): boolean {
  if (typeof image !== 'object' || image.uri || image.name === undefined) return false;
  return Object.hasOwn(provider.ecr?.images ?? {}, image.name);
}

/** Whether the function or its service has a ready artifact, or its packaging is disabled. */
function isPackagedElsewhere(service: Service, config: FunctionConfig): boolean {
  const { package: functionPackage = {} } = config;
  if (functionPackage.artifact || functionPackage.disable) return true;
  const isIndividual = functionPackage.individually || service.package.individually;
  return Boolean(service.package.artifact) && !isIndividual;
}

function handlerOf({ entrypoint, handler, image }: FunctionConfig): string | undefined {
  const imageCommand = typeof image === 'object' ? image.command?.[0] : undefined;
  return entrypoint ?? handler ?? imageCommand;
}

function createBadHandlerError(key: string, handler: string | undefined): PackageSplitterError {
  const problem = handler
    ? `The function ${key} has the handler "${handler}", which names no export.`
    : `The function ${key} has no handler.`;
  return new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
    hint: 'Write it as file.export, such as src/api.handler. For an image, that is image.command[0].',
  });
}
