import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import { parseJsonc } from '../../../encoding/json.ts';
import { messageOf, PackageSplitterError } from '../../../errors/errors.ts';
import { readSettingsFile } from '../../../project/disk.ts';
import type { Codebase } from '../codebase/codebase.ts';

/**
 * get-tsconfig reads only UTF-8, and makes what it can of a damaged file. It looks in its cache
 * before each read, which lets every file of an `extends` chain go through our reader.
 */
class CheckedFiles extends Map<string, string> {
  /** The library replaces an error from a read with one that does not say why. */
  fault: unknown;

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    try {
      const source = path === undefined ? undefined : readSettingsFile(resolve(path));
      if (!source) return super.get(key);
      return JSON.stringify(parseJsonc(source, { mayBeEmpty: true }) ?? {});
    } catch (error) {
      this.fault = error;
      throw error;
    }
  }
}

/** The project's compiler options that say where files go. Paths are from the project folder. */
export function readCompilerOptions({ context: { project } }: Codebase) {
  const file = join(project.dir, 'tsconfig.json');
  const files = new CheckedFiles();
  try {
    return (existsSync(file) && parseTsconfig(file, files).compilerOptions) || {};
  } catch (error) {
    throw (
      files.fault ??
      new PackageSplitterError('CONFIG_INVALID', `Cannot read the file: ${messageOf(error)}`, {
        file,
        hint: 'Correct it, or install what it extends.',
      })
    );
  }
}
