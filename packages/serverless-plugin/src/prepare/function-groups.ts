import type { Options } from '@package-splitter/core';
import { createSettingError, parseFunctionOptions } from '../config/parse-options.ts';
import { globsOf } from '../config/patterns.ts';
import type { Service } from '../framework/types.ts';
import type { NodeFunction } from './node-functions.ts';
import { SERVICE_FOLDER } from './work-folder.ts';

/** The functions that share one zip: either a single function, or the rest of the service. */
export interface FunctionGroup {
  /** The zip's name: the function's key, or the service's name. */
  name: string;
  /** The group's folder in the output: the function's key, or `service`. */
  folder: string;
  functions: NodeFunction[];
  /** Whether this is a function's own zip, and not the service's. */
  isIndividual: boolean;
  /** The function's `packageSplitter`. */
  options: Options;
  /** The `package.patterns` of the service, and then those of the function. */
  globs: string[];
}

/** A function gets its own zip if it is told to, or if the service's zip could not serve it. */
export function planFunctionGroups(
  service: Service,
  functions: NodeFunction[],
  { allTogether }: { allTogether: boolean },
): FunctionGroup[] {
  const individualFunctions = allTogether ? [] : selectIndividualFunctions(service, functions);
  const serviceGlobs = globsOf(service.package);
  const groups = individualFunctions.map((nodeFunction): FunctionGroup => {
    const { key, config } = nodeFunction;
    return {
      name: key,
      folder: key,
      functions: [nodeFunction],
      isIndividual: true,
      options: parseFunctionOptions(key, config.packageSplitter),
      globs: [...serviceGlobs, ...globsOf(config.package)],
    };
  });

  const individualKeys = new Set(individualFunctions.map(({ key }) => key));
  const remainingFunctions = functions.filter(({ key }) => !individualKeys.has(key));
  if (remainingFunctions.length === 0) return groups;
  checkNoClashWithService(service, groups);
  const serviceGroup: FunctionGroup = {
    name: service.service,
    folder: SERVICE_FOLDER,
    functions: remainingFunctions,
    isIndividual: false,
    options: {},
    globs: serviceGlobs,
  };
  return [...groups, serviceGroup];
}

function selectIndividualFunctions(service: Service, functions: NodeFunction[]): NodeFunction[] {
  if (service.package.individually) return functions;
  const defaultArchitecture = service.provider.architecture ?? 'x86_64';
  const architectures = new Set(
    functions.map(({ config }) => config.architecture ?? defaultArchitecture),
  );
  return functions.filter(({ config }) => {
    if (config.package?.individually || config.packageSplitter) return true;
    // One zip holds the native packages of only one architecture.
    const architecture = config.architecture ?? defaultArchitecture;
    return architectures.size > 1 && architecture !== defaultArchitecture;
  });
}

function checkNoClashWithService(service: Service, individualGroups: FunctionGroup[]): void {
  const clash = individualGroups.find(
    ({ name }) => name === SERVICE_FOLDER || name === service.service,
  );
  if (!clash) return;
  throw createSettingError(
    `The function ${clash.name} and the rest of the service would be written to one path. Rename it, or set package.individually for the service.`,
  );
}
