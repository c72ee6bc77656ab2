import { forBundler, PackageSplitterError } from '@package-splitter/core';
import type { PluginContext } from 'rollup';
import { isRolldown } from './module-graph.ts';
import { isVite } from './vite.ts';

/** Runs the work of a hook, and readies its failure to be printed by the bundler. */
export async function reportErrors<Result>(
  context: PluginContext,
  work: () => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await work();
  } catch (thrown) {
    const error = forBundler(thrown);
    if (error instanceof PackageSplitterError && isRolldown(context))
      hideFramesOfWrapper(context, error);
    throw error;
  }
}

/**
 * Rolldown throws an error of its own that quotes ours, and has no option to leave out that one's
 * frames. It makes it right after it reads our `frame`. So the first read turns frames off until
 * the code that is then running has ended.
 */
function hideFramesOfWrapper(context: PluginContext, error: Error): void {
  // Vite would print a stack that is only a heading below the message, and so say all twice.
  const noFrames = isVite(context) ? undefined : 0;
  Object.defineProperty(error, 'frame', {
    configurable: true,
    get() {
      Reflect.deleteProperty(error, 'frame');
      const limit = Error.stackTraceLimit;
      if (limit > 0 && Reflect.set(Error, 'stackTraceLimit', noFrames))
        queueMicrotask(() => Reflect.set(Error, 'stackTraceLimit', limit));
      return undefined;
    },
  });
}
