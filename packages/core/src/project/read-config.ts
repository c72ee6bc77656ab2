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

/** The config file in `dir`, if there is one. */
export function findConfig(dir: string): string | undefined {
  const found = EXTENSIONS.map((end) => join(dir, `package-splitter.config.${end}`)).filter(
    (file) => existsSync(file),
  );
  if (found.length < 2) return found[0];
  throw new PackageSplitterError(
    'CONFIG_INVALID',
    `There are several config files: ${found.map((file) => basename(file)).join(', ')}.`,
    { file: dir, hint: 'Keep one, or choose with --config.' },
  );
}

export async function readConfig(file: string): Promise<Config> {
  const text = readText(file);
  if (text === undefined) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'The config file does not exist.', {
      file,
      hint: 'Correct the path.',
    });
  }
  const data = await parse({ file, text, code: 'CONFIG_INVALID', hint: HINT });
  if (!isRecord(data)) return checkConfig(data, file);
  const { $schema: _forEditors, ...config } = data;
  return checkConfig(config, file);
}

async function parse(source: Source): Promise<unknown> {
  const { file } = source;
  if (extname(file) === '.json') return parseJsonc(source);
  if (/\.ya?ml$/.test(file)) return parseYaml(source)[0] ?? {};
  try {
    const { createJiti } = await import('jiti');
    const jiti = createJiti(pathToFileURL(file).href, {
      fsCache: false,
      interopDefault: false,
      nativeModules: ['package-splitter'],
    });
    // Given the text, it takes either module syntax under any `type`, and any encoding.
    const exported = await jiti.evalModule(source.text, {
      filename: file,
      async: true,
      forceTranspile: true,
    });
    return await (isRecord(exported) && 'default' in exported ? exported.default : exported);
  } catch (error) {
    checkNoConflict(source);
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    const line = /^:(\d+)/.exec(stack.split(file)[1] ?? '')?.[1];
    const [cause] = messageOf(error).split('\n');
    throw new PackageSplitterError(
      'CONFIG_INVALID',
      `Cannot load the file${line ? ` at line ${line}` : ''}: ${cause?.trim()}`,
      { file, hint: HINT, cause: error },
    );
  }
}
