import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkNoConflict, isRecord, parseJsonc, type Source } from '../encoding/json.ts';
import { parseYaml } from '../encoding/yaml.ts';
import { messageOf, PackageSplitterError } from '../errors/errors.ts';
import type { Config } from '../options/config.ts';
import { checkConfig } from '../options/options-schema.ts';
import { readText } from './disk.ts';

const EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts', 'json', 'yaml', 'yml'];
const HINT = 'Correct the config file.';

/** Finds the config file in `dir`, if there is one. Throws if there are several. */
export function findConfig(dir: string): string | undefined {
  const candidates = EXTENSIONS.map((extension) =>
    join(dir, `package-splitter.config.${extension}`),
  );
  const configFiles = candidates.filter((file) => existsSync(file));
  if (configFiles.length <= 1) return configFiles[0];
  const names = configFiles.map((file) => basename(file)).join(', ');
  throw new PackageSplitterError('CONFIG_INVALID', `There are several config files: ${names}.`, {
    file: dir,
    hint: 'Keep one, or choose with --config.',
  });
}

/** Reads a config file in any of its formats, and checks the options in it. */
export async function readConfig(file: string): Promise<Config> {
  const text = readText(file);
  if (text === undefined) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'The config file does not exist.', {
      file,
      hint: 'Correct the path.',
    });
  }
  const content = await loadContent({ file, text, code: 'CONFIG_INVALID', hint: HINT });
  if (!isRecord(content)) return checkConfig(content, file);
  // `$schema` is there for editors, and is not an option.
  const { $schema: _schema, ...config } = content;
  return checkConfig(config, file);
}

async function loadContent(source: Source): Promise<unknown> {
  if (extname(source.file) === '.json') return parseJsonc(source);
  if (/\.ya?ml$/.test(source.file)) return parseYaml(source)[0] ?? {};
  try {
    return await evaluateScript(source);
  } catch (error) {
    checkNoConflict(source);
    throw createLoadError(source.file, error);
  }
}

/** Runs a JavaScript or TypeScript config file, and returns what it exports. */
async function evaluateScript({ file, text }: Source): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(pathToFileURL(file).href, {
    fsCache: false,
    interopDefault: false,
    nativeModules: ['package-splitter'],
  });
  // We hand jiti the decoded text and not the path. That way the file may have any encoding, and
  // may use either module syntax whatever the `type` in package.json is.
  const moduleExports = await jiti.evalModule(text, {
    filename: file,
    async: true,
    forceTranspile: true,
  });
  const hasDefaultExport = isRecord(moduleExports) && 'default' in moduleExports;
  return hasDefaultExport ? moduleExports.default : moduleExports;
}

function createLoadError(file: string, cause: unknown): PackageSplitterError {
  const line = findLineInStack(cause, file);
  const location = line ? ` at line ${line}` : '';
  const [summary = ''] = messageOf(cause).split('\n');
  const problem = `Cannot load the file${location}: ${summary.trim()}`;
  return new PackageSplitterError('CONFIG_INVALID', problem, { file, hint: HINT, cause });
}

/** Finds the line number that follows the first mention of `file` in an error's stack. */
function findLineInStack(error: unknown, file: string): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, afterFile = ''] = stack.split(file);
  return /^:(\d+)/.exec(afterFile)?.[1];
}
