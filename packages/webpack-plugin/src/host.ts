import { existsSync } from 'node:fs';
import type { Compilation, WebpackError } from 'webpack';
import { createWarnOnce, PackageSplitterError, type Host } from '@package-splitter/core';
import { isRspack } from './rspack/types.ts';

export const NAME = 'PackageSplitterPlugin';

export function compilationHost(compilation: Compilation): Host {
  const { compiler } = compilation;
  const { ProgressPlugin, WebpackError } = compiler.webpack;
  // Unlike the compilation's logger, this one prints by default, and while the step runs.
  const logger = compiler.getInfrastructureLogger(NAME);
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
    watch: (file) =>
      (existsSync(file) ? compilation.fileDependencies : compilation.missingDependencies).add(file),
  };
}

/** Ours are reported as they are, so that a program can match their class and code. */
export function toWebpackError({ compiler }: Compilation, error: Error): Error | WebpackError {
  if (error instanceof PackageSplitterError) return error;
  const wrapped = new compiler.webpack.WebpackError(`${NAME}: ${error.message}`);
  return Object.assign(wrapped, { details: error.stack, cause: error });
}
