import { existsSync } from 'node:fs';
import type { Compilation, WebpackError } from 'webpack';
import { createWarnOnce, PackageSplitterError, type Host } from '@package-splitter/core';
import { isRspack } from './rspack/types.ts';

export const PLUGIN_NAME = 'PackageSplitterPlugin';

/** Passes the core's logs, warnings, progress and watched files on to a compilation. */
export function createHost(compilation: Compilation): Host {
  const { compiler } = compilation;
  const { ProgressPlugin, WebpackError } = compiler.webpack;
  // Unlike the compilation's logger, this logger prints by default, and while the step still runs.
  const logger = compiler.getInfrastructureLogger(PLUGIN_NAME);
  return {
    log: (message) => logger.info(message),
    warn: createWarnOnce((text, { code }) => {
      compilation.warnings.push(
        Object.assign(new WebpackError(text), { name: 'PackageSplitterWarning', code }),
      );
    }),
    progress(message) {
      // Rspack's ProgressPlugin takes no reports.
      const report = isRspack(compiler) ? undefined : ProgressPlugin.getReporter(compiler);
      if (report) report(0, message);
      else logger.info(message);
    },
    watch(file) {
      if (existsSync(file)) compilation.fileDependencies.add(file);
      else compilation.missingDependencies.add(file);
    },
  };
}

/** A `PackageSplitterError` is not wrapped, so that a program can match its class and code. */
export function toWebpackError({ compiler }: Compilation, error: Error): Error | WebpackError {
  if (error instanceof PackageSplitterError) return error;
  const webpackError = new compiler.webpack.WebpackError(`${PLUGIN_NAME}: ${error.message}`);
  return Object.assign(webpackError, { details: error.stack, cause: error });
}
