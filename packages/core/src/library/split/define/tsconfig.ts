import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import { parseJsonc } from '../../../encoding/json.ts';
import { messageOf, PackageSplitterError } from '../../../errors/errors.ts';
import { readSettingsFile } from '../../../project/disk.ts';
import type { Codebase } from '../codebase/codebase.ts';

/** The compiler options that say where files go. Paths are relative to the project's folder. */
interface OutputOptions {
  outDir?: string;
  declarationDir?: string;
}

/** The key under which get-tsconfig caches a file's text. */
const READ_CACHE_KEY = /^readFileSync:(.*):utf8$/s;

export function readCompilerOptions({ context: { project } }: Codebase): OutputOptions {
  const file = join(project.dir, 'tsconfig.json');
  if (!existsSync(file)) return {};
  const cache = new StrictReadCache();
  try {
    return parseTsconfig(file, cache).compilerOptions || {};
  } catch (error) {
    if (cache.readError) throw cache.readError;
    throw new PackageSplitterError('CONFIG_INVALID', `Cannot read the file: ${messageOf(error)}`, {
      file,
      hint: 'Correct it, or install what it extends.',
    });
  }
}

/**
 * get-tsconfig reads only UTF-8, and silently accepts a damaged file. It looks in its cache before
 * each read, so this cache can send every file of an `extends` chain through our own reader.
 */
class StrictReadCache extends Map<string, string> {
  /** Kept because get-tsconfig replaces a read's error with one that does not give the cause. */
  readError: unknown;

  override get(key: string): string | undefined {
    const path = READ_CACHE_KEY.exec(key)?.[1];
    try {
      const source = path === undefined ? undefined : readSettingsFile(resolve(path));
      if (!source) return super.get(key);
      return JSON.stringify(parseJsonc(source, { mayBeEmpty: true }) ?? {});
    } catch (error) {
      this.readError = error;
      throw error;
    }
  }
}
