import { accessSync, constants, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint } from '../model/digest.ts';
import { systemCode } from '../model/errors.ts';
import type { Project } from '../model/project.ts';
import { readText } from '../project/disk.ts';

/** A cache of another version is left alone. */
const CACHE_VERSION = 'v1';

/** The cache folder; `undefined` where it cannot be written, which only costs time. */
export function openCache(project: Project): string | undefined {
  const dir = join(project.dir, 'node_modules', '.cache', 'package-splitter', CACHE_VERSION);
  try {
    mkdirSync(dir, { recursive: true });
    accessSync(dir, constants.W_OK);
    return realpathSync(dir);
  } catch (error) {
    if (systemCode(error)) return undefined;
    throw error;
  }
}

/** Remembers what was last written to `output`, so that the same is not written again. */
export function outputStamp(cacheDir: string | undefined, output: string) {
  const file = cacheDir && join(cacheDir, 'outputs', fingerprint([output]));
  return {
    /** `written` is called only if the inputs match. */
    matches(inputs: string, written: () => string): boolean {
      const [oldInputs, oldWritten] = (file && readText(file)?.split('\n')) || [];
      return oldInputs === inputs && oldWritten === written();
    },
    save(inputs: string, written: () => string): void {
      if (!file) return;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${inputs}\n${written()}`);
    },
  };
}
