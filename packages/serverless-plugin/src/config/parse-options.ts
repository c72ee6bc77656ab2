import { checkOptions, isRecord, PackageSplitterError, type Options } from '@package-splitter/core';
import { DECIDED, SERVICE_WIDE } from './schema.ts';

/** Checks `custom.packageSplitter`. */
export function parseServiceOptions(given: unknown): {
  options: Options;
  compileOnce: boolean | undefined;
} {
  const where = 'custom.packageSplitter';
  const { compileOnce, ...options } = asRecord(where, given);
  if (compileOnce !== undefined && typeof compileOnce !== 'boolean')
    throw invalidSetting(`${where}.compileOnce should be true or false.`);
  return { options: parseOptions(where, options, DECIDED), compileOnce };
}

/** Checks a function's `packageSplitter`. */
export function parseFunctionOptions(key: string, given: unknown): Options {
  const where = `functions.${key}.packageSplitter`;
  const shared = SERVICE_WIDE.map((name) => [name, 'set it under custom.packageSplitter'] as const);
  return parseOptions(where, asRecord(where, given), { ...DECIDED, ...Object.fromEntries(shared) });
}

/** Checks options as the core does, but names them as serverless.yml does. */
export function parseOptions(
  where: string,
  given: Record<string, unknown>,
  refused: Record<string, string> = {},
): Options {
  const [name, instead] = Object.entries(refused).find(([key]) => key in given) ?? [];
  if (name) throw invalidSetting(`${where}.${name} cannot be set here: ${instead}.`);
  try {
    return checkOptions(given);
  } catch (error) {
    if (error instanceof Error)
      error.message = error.message.replace(/^ {2}options/gm, `  ${where}`);
    throw error;
  }
}

export function asRecord(where: string, value: unknown): Record<string, unknown> {
  if (value === undefined || value === null) return {};
  if (isRecord(value)) return value;
  throw invalidSetting(`${where} should be an object.`);
}

export function invalidSetting(problem: string): PackageSplitterError {
  return new PackageSplitterError('INVALID_OPTIONS', problem, {
    hint: "Correct the service's configuration. docs/serverless.md in the package lists every setting.",
  });
}
