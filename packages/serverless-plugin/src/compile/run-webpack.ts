import type { Compiler, Configuration, Stats } from 'webpack';
import { messageOf, type Bundle, type PackageSplitterError } from '@package-splitter/core';
import { readBundle } from '@package-splitter/webpack-plugin/bundle';
import { noteRuntimeLoads } from '@package-splitter/webpack-plugin/module-notes';
import type { Session } from '../framework/session.ts';
import type { Webpack } from './load-webpack.ts';
import { createCompileError, createConfigError, createCrashError } from './webpack-errors.ts';

const PLUGIN_NAME = 'PackageSplitterServerless';
const DEFAULT_POLL_MILLISECONDS = 3000;

/** Runs webpack once, and describes what it wrote. */
export async function compileWithWebpack(
  session: Session,
  webpack: Webpack,
  config: Configuration,
): Promise<Bundle> {
  const compiler = createCompiler(webpack, config);
  let pendingBundle: Promise<Bundle> | undefined;
  // The bundle is read just before it is emitted, since webpack then discards the assets' content.
  compiler.hooks.emit.tapPromise({ name: PLUGIN_NAME, stage: Infinity }, async (compilation) => {
    pendingBundle = readBundle(compilation, session.host);
    // A failure to read is thrown below, so that webpack's own errors come first.
    await pendingBundle.catch(() => undefined);
  });
  try {
    const stats = await runCompiler(compiler);
    const failure = reportStats(session, config, stats);
    if (failure) throw failure;
    if (!pendingBundle) throw createCrashError('a plugin kept it from writing its output');
    return await pendingBundle;
  } finally {
    // webpack saves a filesystem cache when the compiler is closed.
    await new Promise((resolve) => compiler.close(resolve));
  }
}

/**
 * Starts webpack in watch mode, and resolves after the first build, with its failure if it failed.
 * Each later build that succeeds calls `onRebuild`, and the next build waits for that call to end.
 * An error in a later build or in `onRebuild` is logged, and the watching goes on.
 */
export function watchWithWebpack(
  session: Session,
  webpack: Webpack,
  config: Configuration,
  onRebuild: () => Promise<void>,
): Promise<PackageSplitterError | undefined> {
  const compiler = createCompiler(webpack, config);
  const logError = (error: unknown): void => session.log.error(messageOf(error));
  let rebuildHandled = Promise.resolve();
  let isFirstBuild = true;
  let lastHash: string | undefined;
  compiler.hooks.watchRun.tapPromise(PLUGIN_NAME, () => rebuildHandled);
  return new Promise((resolve) => {
    compiler.watch(watchOptionsOf(session, config), (error, stats) => {
      const isUnchanged = stats && stats.hash === lastHash;
      if (isUnchanged) return;
      lastHash = stats?.hash;
      const failure =
        stats && !error ? reportStats(session, config, stats) : createCrashError(error);
      if (isFirstBuild) resolve(failure);
      else if (failure) session.log.error(failure.message);
      else rebuildHandled = onRebuild().catch(logError);
      isFirstBuild = false;
    });
  });
}

function createCompiler(webpack: Webpack, config: Configuration): Compiler {
  try {
    // The command decides whether to watch, and webpack complains of `watch` without a callback.
    const compiler = webpack({ ...config, watch: false });
    // Watch mode packs nothing, but needs the notes too: a later `package` may take its modules
    // from the cache that watch mode has filled.
    noteRuntimeLoads(compiler);
    return compiler;
  } catch (cause) {
    throw createConfigError(cause);
  }
}

function runCompiler(compiler: Compiler): Promise<Stats> {
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => {
      if (stats && !error) resolve(stats);
      else reject(createCrashError(error));
    });
  });
}

function watchOptionsOf(
  { options }: Session,
  { watchOptions }: Configuration,
): NonNullable<Configuration['watchOptions']> {
  const polling = options['webpack-use-polling'];
  if (polling === undefined) return { ...watchOptions };
  return { ...watchOptions, poll: Number.parseInt(String(polling)) || DEFAULT_POLL_MILLISECONDS };
}

/** Prints what the config's `stats` asks for, or else the warnings. Returns any errors as one. */
function reportStats(
  { log }: Session,
  config: Configuration,
  stats: Stats,
): PackageSplitterError | undefined {
  if (config.stats === undefined) {
    const warnings = stats.toString({ all: false, warnings: true }).trim();
    if (warnings) log.warning(warnings);
  } else {
    const summary = stats.toString(config.stats).trim();
    if (summary) log.notice(summary);
  }
  return stats.hasErrors() ? createCompileError(stats) : undefined;
}
