import { forBundler, PackageSplitterError } from '@package-splitter/core';
import type { PluginContext } from 'rollup';
import { isRolldown } from './module-graph.ts';

/** Runs the work of a hook, and readies its failure to be printed by the bundler. */
export async function reportErrors<Result>(
  context: PluginContext,
  work: () => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await work();
  } catch (thrown) {
    const error = forBundler(thrown);
    if (error instanceof PackageSplitterError && isRolldown(context)) hideFramesOfWrapper(error);
    throw error;
  }
}

/**
 * Rolldown throws an error of its own that quotes ours, and has no option to leave out that one's
 * frames. It makes it right after it reads our stack. So reading the stack turns frames off until
 * the code that is then running has ended.
 */
function hideFramesOfWrapper(error: Error): void {
  let { stack } = error;
  Object.defineProperty(error, 'stack', {
    configurable: true,
    get() {
      const limit = Error.stackTraceLimit;
      if (limit > 0 && Reflect.set(Error, 'stackTraceLimit', 0))
        queueMicrotask(() => Reflect.set(Error, 'stackTraceLimit', limit));
      return stack;
    },
    set(newStack: string) {
      stack = newStack;
    },
  });
}
