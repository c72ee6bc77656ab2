import { stripVTControlCharacters } from 'node:util';
import type { Compiler, Configuration, Stats } from 'webpack';
import { messageOf, PackageSplitterError, type Bundle } from '@package-splitter/core';
import { readBundle } from '@package-splitter/webpack-plugin/bundle';
import { noteRuntimeLoads } from '@package-splitter/webpack-plugin/module-notes';
import type { Session } from '../framework/session.ts';
import type { Webpack } from '../prepare/webpack-config.ts';

const NAME = 'PackageSplitterServerless';
const SHOWN_ERRORS = 3;
const SHOWN_LINES = 10;

/** Runs webpack once, and describes what it wrote. */
export async function compile(
  session: Session,
  webpack: Webpack,
  config: Configuration,
): Promise<Bundle> {
  const compiler = createCompiler(webpack, config);
  let described: Promise<Bundle> | undefined;
  // Once webpack has written an asset, it lets go of the content.
  compiler.hooks.emit.tapPromise({ name: NAME, stage: Infinity }, async (compilation) => {
    described = readBundle(compilation, session.host);
    // A failure is thrown below, after webpack's own.
    await described.catch(() => undefined);
  });
  try {
    const stats = await new Promise<Stats>((resolve, reject) =>
      compiler.run((error, result) =>
        result && !error ? resolve(result) : reject(crashed(error)),
      ),
    );
    const failure = reportStats(session, config, stats);
    if (failure) throw failure;
    if (!described) throw crashed('a plugin kept it from writing its output');
    return await described;
  } finally {
    // This is when a filesystem cache is saved.
    await new Promise((resolve) => compiler.close(resolve));
  }
}

/** Resolves after the first build. The next build waits for `onRebuild`, and errors end nothing. */
export function watch(
  session: Session,
  webpack: Webpack,
  config: Configuration,
  onRebuild: () => Promise<void>,
): Promise<PackageSplitterError | undefined> {
  const compiler = createCompiler(webpack, config);
  const polling = session.options['webpack-use-polling'];
  const poll = polling === undefined ? {} : { poll: Number.parseInt(String(polling)) || 3000 };
  let busy = Promise.resolve();
  let first = true;
  let lastHash: string | undefined;
  compiler.hooks.watchRun.tapPromise(NAME, () => busy);
  return new Promise((resolve) => {
    compiler.watch({ ...config.watchOptions, ...poll }, (error, stats) => {
      if (stats && stats.hash === lastHash) return;
      lastHash = stats?.hash;
      const failure = stats && !error ? reportStats(session, config, stats) : crashed(error);
      if (first) resolve(failure);
      else if (failure) session.log.error(failure.message);
      else busy = onRebuild().catch((thrown: unknown) => session.log.error(messageOf(thrown)));
      first = false;
    });
  });
}

function createCompiler(webpack: Webpack, config: Configuration): Compiler {
  try {
    // We decide when to watch, and webpack complains of `watch` without a callback.
    const compiler = webpack({ ...config, watch: false });
    // Also while watching, since a later package may take its modules from that build's cache.
    noteRuntimeLoads(compiler);
    return compiler;
  } catch (cause) {
    throw new PackageSplitterError('CONFIG_INVALID', shorten(messageOf(cause)), {
      hint: 'Correct the webpack config.',
      cause,
    });
  }
}

/** Prints what the config's `stats` asks for, else the warnings. Gives the errors as one. */
function reportStats({ log }: Session, config: Configuration, stats: Stats) {
  const asked = config.stats !== undefined;
  const text = stats.toString(asked ? config.stats : { all: false, warnings: true }).trim();
  if (text) (asked ? log.notice : log.warning)(text);
  if (!stats.hasErrors()) return undefined;
  const { errors = [] } = stats.toJson({ all: false, errors: true, children: true });
  const shown = errors
    .slice(0, SHOWN_ERRORS)
    .map(({ moduleName = '', loc = '', message }) =>
      `${moduleName} ${loc}\n${shorten(message)}`.trim(),
    );
  if (errors.length > SHOWN_ERRORS) shown.push(`And ${errors.length - SHOWN_ERRORS} more.`);
  return new PackageSplitterError('COMPILE_FAILED', ['webpack failed:', ...shown].join('\n'), {
    hint: "Correct the code or the webpack config. `stats: 'errors-only'` there prints every error in full.",
  });
}

function crashed(cause: unknown): PackageSplitterError {
  return new PackageSplitterError(
    'COMPILE_FAILED',
    `webpack failed: ${shorten(messageOf(cause))}`,
    {
      hint: 'Look at the plugins and the output folder in the webpack config.',
      cause,
    },
  );
}

/** Loaders put their stack traces in the message. */
function shorten(message: string): string {
  return stripVTControlCharacters(message)
    .split('\n')
    .filter((line) => !/^\s+at /.test(line))
    .slice(0, SHOWN_LINES)
    .join('\n');
}
