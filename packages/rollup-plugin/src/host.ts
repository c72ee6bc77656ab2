import type { PluginContext } from 'rollup';
import { createWarnOnce, type Host } from '@package-splitter/core';

/**
 * Passes the core's logs, warnings, progress and watched files on to the bundler. The outputs of
 * one build share `reportedWarnings`.
 */
export function createHost(context: PluginContext, reportedWarnings?: Set<string>): Host {
  return {
    log: (message) => context.info(message),
    warn: createWarnOnce((message, { code }) => context.warn({ message, code }), reportedWarnings),
    progress: (message) => context.info(message),
    watch: (file) => context.addWatchFile(file),
  };
}
