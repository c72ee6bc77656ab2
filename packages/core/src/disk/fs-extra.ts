import { createRequire } from 'node:module';
import type * as FsExtra from 'fs-extra';
import { lazy } from '../control/memoize.ts';

/**
 * Loads fs-extra on first use, so that an ordinary build does not pay for its 35 modules.
 *
 * It brings graceful-fs, which makes `process.cwd` remember its answer until its own
 * `process.chdir` is called. A host that imported `chdir` earlier, or that runs us in a worker,
 * would then be told the wrong folder. So both functions are put back.
 */
export const fsExtra = lazy((): typeof FsExtra => {
  const { cwd, chdir } = process;
  try {
    return createRequire(import.meta.url)('fs-extra');
  } finally {
    Object.assign(process, { cwd, chdir });
  }
});
