import type { PluginContext } from 'rollup';
import { createWarnOnce, type Host } from '@package-splitter/core';

/** Passes the core's logs, warnings, progress and watched files on to the bundler. */
export function createHost(context: PluginContext): Host {
  return {
    log: (message) => context.info(message),
    warn: createWarnOnce((message, { code }) => context.warn({ message, code })),
    progress: (message) => context.info(message),
    watch: (file) => context.addWatchFile(file),
  };
}
