// In this file, `where` is the path of a setting in serverless.yml, for use in errors.
import { checkOptions, isRecord, PackageSplitterError, type Options } from '@package-splitter/core';
import { REFUSED_OPTIONS, SERVICE_WIDE_OPTIONS } from './schema.ts';

/** Checks `custom.packageSplitter`. */
export function parseServiceOptions(setting: unknown): {
  options: Options;
  compileOnce: boolean | undefined;
} {
  const where = 'custom.packageSplitter';
  const { compileOnce, ...options } = parseRecord(where, setting);
  if (compileOnce !== undefined && typeof compileOnce !== 'boolean')
    throw createSettingError(`${where}.compileOnce should be true or false.`);
  refuseOptions(where, options, REFUSED_OPTIONS);
  return { options: parseOptions(where, options), compileOnce };
}

/** Checks a function's `packageSplitter`. */
export function parseFunctionOptions(functionKey: string, setting: unknown): Options {
  const where = `functions.${functionKey}.packageSplitter`;
  const options = parseRecord(where, setting);
  const adviceByOption = { ...REFUSED_OPTIONS };
  for (const name of SERVICE_WIDE_OPTIONS) {
    adviceByOption[name] = 'set it under custom.packageSplitter';
  }
  refuseOptions(where, options, adviceByOption);
  return parseOptions(where, options);
}

/** Checks options as the core does, but names them in errors as serverless.yml does. */
export function parseOptions(where: string, options: Record<string, unknown>): Options {
  try {
    return checkOptions(options);
  } catch (error) {
    if (error instanceof Error)
      error.message = error.message.replace(/^ {2}options/gm, `  ${where}`);
    throw error;
  }
}

/** A setting that is missing or null counts as an empty object. */
export function parseRecord(where: string, setting: unknown): Record<string, unknown> {
  if (setting === undefined || setting === null) return {};
  if (isRecord(setting)) return setting;
  throw createSettingError(`${where} should be an object.`);
}

export function createSettingError(problem: string): PackageSplitterError {
  return new PackageSplitterError('INVALID_OPTIONS', problem, {
    hint: "Correct the service's configuration. docs/serverless.md in the package lists every setting.",
  });
}

function refuseOptions(
  where: string,
  options: Record<string, unknown>,
  adviceByOption: Record<string, string>,
): void {
  for (const [name, advice] of Object.entries(adviceByOption)) {
    if (name in options)
      throw createSettingError(`${where}.${name} cannot be set here: ${advice}.`);
  }
}
