// Preloaded, through NODE_OPTIONS, into each process and worker of a `verify.run` command. It logs
// what the code asks for in vain, and leaves it to the build to compare that with the project.
import { syncBuiltinESMExports } from 'node:module';
import { isMainThread, parentPort } from 'node:worker_threads';
import { watchChildren } from './watch/watch-children.ts';
import { watchFiles } from './watch/watch-files.ts';
import { resolveOnHooksThread, watchLoads } from './watch/watch-loads.ts';

/** Node calls this where the script is registered as a module of hooks. */
export const resolve = resolveOnHooksThread;

const isHooksThread = !isMainThread && !parentPort;
if (!isHooksThread) {
  watchLoads();
  watchFiles();
  watchChildren();
  // Without this, `import { readFile } from 'node:fs'` could still give the original function.
  syncBuiltinESMExports();
}
