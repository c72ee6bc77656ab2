import type { Options } from '@package-splitter/core';
import type { PackageConfig, Service } from '../framework/types.ts';
import type { Handler } from './node-functions.ts';
import { invalidSetting, parseFunctionOptions } from '../config/parse-options.ts';

/** The functions that share one zip. */
export interface Unit {
  /** The zip's name: a function's key, or the service's name. */
  name: string;
  /** Its folder in the output: a function's key, or `service`. */
  folder: string;
  handlers: Handler[];
  /** It holds one function by itself, not the service. */
  alone: boolean;
  options: Options;
  patterns: string[];
}

/** A function has its own zip where it is told to, or where the service's zip could not serve it. */
export function planUnits(service: Service, handlers: Handler[], together: boolean): Unit[] {
  const architectureOf = ({ config }: Handler): string | undefined =>
    config.architecture ?? service.provider.architecture ?? 'x86_64';
  const mixed = new Set(handlers.map(architectureOf)).size > 1;
  const isAlone = (handler: Handler): boolean =>
    !together &&
    Boolean(
      service.package.individually ||
      handler.config.package?.individually ||
      handler.config.packageSplitter ||
      (mixed && architectureOf(handler) !== (service.provider.architecture ?? 'x86_64')),
    );
  const shared = patternsOf(service.package);
  const units = handlers.filter(isAlone).map((handler) => ({
    name: handler.key,
    folder: handler.key,
    handlers: [handler],
    alone: true,
    options: parseFunctionOptions(handler.key, handler.config.packageSplitter),
    patterns: [...shared, ...patternsOf(handler.config.package)],
  }));
  const rest = handlers.filter((handler) => !isAlone(handler));
  if (rest.length === 0) return units;
  const clash = units.find(({ name }) => name === 'service' || name === service.service);
  if (clash) {
    throw invalidSetting(
      `The function ${clash.name} and the rest of the service would be written to one path. Rename it, or set package.individually for the service.`,
    );
  }
  const whole = { name: service.service, folder: 'service', handlers: rest, alone: false };
  return [...units, { ...whole, options: {}, patterns: shared }];
}

/** `lib.entries`, for these functions. */
export function entriesOf(handlers: Handler[]): Record<string, string> {
  return Object.fromEntries(
    handlers.flatMap(({ entry }) => (entry ? [[entry.name, entry.file]] : [])),
  );
}

/** With the older `exclude` and `include`, in the order that the framework applies them. */
export function patternsOf({ exclude = [], include = [], patterns = [] }: PackageConfig = {}) {
  const negated = exclude.map((glob) => (glob.startsWith('!') ? glob.slice(1) : `!${glob}`));
  return [...negated, ...include, ...patterns];
}

export function targetOf({ provider }: Service, architecture?: string): Options['target'] {
  if (provider.name !== 'aws') return { os: 'linux', cpu: 'x64', libc: 'glibc' };
  return (architecture ?? provider.architecture) === 'arm64' ? 'lambda-arm64' : 'lambda-x64';
}
