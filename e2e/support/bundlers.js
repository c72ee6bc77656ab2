import { writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { packageSplitter } from 'package-splitter/rollup';
import { PackageSplitterPlugin } from 'package-splitter/webpack';
import { rollup } from 'rollup';
import { onTestFinished } from 'vitest';
import webpack from 'webpack';
import { readText, writeFiles } from './folders.js';

const isExternal = (request, bundled) =>
  !/^[.\0]/.test(request) &&
  !isAbsolute(request) &&
  !bundled.some((name) => `${request}/`.startsWith(`${name}/`));

/** A webpack config in which every package is external, except those in `bundled`. */
export function webpackConfig(dir, setup = {}) {
  const {
    options,
    entries = { index: 'src/index.js' },
    esm = false,
    bundled = [],
    out = 'dist',
    externals = {},
  } = setup;
  const config = {
    context: dir,
    mode: 'production',
    target: 'node20',
    entry: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `./${file}`])),
    experiments: { outputModule: esm },
    output: {
      path: join(dir, out),
      filename: '[name].js',
      module: esm,
      library: { type: esm ? 'module' : 'commonjs2' },
    },
    optimization: { minimize: false },
    externals: [
      externals,
      async ({ request }) => (isExternal(request, bundled) ? request : undefined),
    ],
    plugins: [new PackageSplitterPlugin(options)],
  };
  setup.webpack?.(config);
  return config;
}

/** Collects what a compiler logs. */
export function logsOf(compiler) {
  const logs = [];
  for (const { hooks } of compiler.compilers ?? [compiler]) {
    hooks.infrastructureLog.tap('test', (origin, _, [message]) => {
      if (origin === 'PackageSplitterPlugin') logs.push(message);
      return true;
    });
  }
  return logs;
}

export async function runWebpack(config, prepare, create = webpack) {
  const compiler = create(config);
  prepare?.(compiler);
  const logs = logsOf(compiler);
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, result) =>
      compiler.close(() => (error ? reject(error) : resolve(result))),
    ),
  );
  const compilations = (stats.stats ?? [stats]).map(({ compilation }) => compilation);
  const [error] = compilations.flatMap(({ errors }) => [...errors]);
  if (error) throw error;
  return {
    logs,
    stats,
    warnings: compilations.flatMap(({ warnings }) => [...warnings].map(({ message }) => message)),
  };
}

export function rollupConfig(dir, setup = {}) {
  const {
    options,
    entries = { index: 'src/index.js' },
    esm = false,
    bundled = [],
    out = 'dist',
    externals = {},
  } = setup;
  const config = {
    input: Object.fromEntries(
      Object.entries(entries).map(([name, file]) => [name, join(dir, file)]),
    ),
    external: (request) => Object.hasOwn(externals, request) || isExternal(request, bundled),
    makeAbsoluteExternalsRelative: false,
    output: { dir: join(dir, out), format: esm ? 'es' : 'cjs', paths: externals },
    plugins: [nodeResolve(), commonjs(), packageSplitter(options)],
  };
  setup.rollup?.(config);
  return config;
}

async function runRollup(config, create = rollup) {
  const result = { logs: [], warnings: [] };
  const onLog = (level, { plugin, message }) => {
    if (plugin !== 'package-splitter') return;
    result[level === 'warn' ? 'warnings' : 'logs'].push(
      message.replace('[plugin package-splitter] ', ''),
    );
  };
  const build = await create({ ...config, onLog });
  try {
    await Promise.all([config.output].flat().map((output) => build.write(output)));
  } finally {
    await build.close();
  }
  return result;
}

/** The same as Rollup's, with paths that start at Rolldown's own working folder. */
export function rolldownConfig(dir, setup = {}) {
  const { external, output, plugins } = rollupConfig(dir, { ...setup, rollup: undefined });
  const config = {
    cwd: dir,
    platform: 'node',
    input: setup.entries ?? { index: 'src/index.js' },
    external: (request, importer) => importer !== undefined && external(request),
    output: { ...output, dir: setup.out ?? 'dist' },
    plugins: plugins.slice(-1),
  };
  setup.rollup?.(config);
  return config;
}

/** A server build in which Vite itself decides what is external, besides the `absent` packages. */
export function viteConfig(dir, setup = {}) {
  const { options, entries = { index: 'src/index.js' }, esm = false, bundled = [], out } = setup;
  const input = Object.entries(entries).map(([name, file]) => [name, join(dir, file)]);
  const config = {
    root: dir,
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: bundled },
    build: {
      ssr: true,
      outDir: out,
      rollupOptions: {
        input: Object.fromEntries(input),
        external: setup.absent,
        output: { format: esm ? 'es' : 'cjs', entryFileNames: '[name].js' },
      },
    },
    plugins: [packageSplitter(options)],
  };
  setup.rollup?.(config);
  return config;
}

async function runVite(config) {
  const { build, createLogger } = await import('vite');
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => void warnings.push(text) };
  await build({ ...config, logLevel: 'warn', customLogger });
  return { warnings: warnings.filter((text) => text.includes('package-splitter')) };
}

/** Each builds `dir`, gives its warnings and any logs, and rejects with its first error. */
export const bundlers = {
  webpack: (dir, setup) => runWebpack(webpackConfig(dir, setup)),
  rollup: (dir, setup) => runRollup(rollupConfig(dir, setup)),
  // Loaded on demand, since most test files use none of them.
  rspack: async (dir, setup) =>
    runWebpack(webpackConfig(dir, setup), undefined, (await import('@rspack/core')).rspack),
  rolldown: async (dir, setup) =>
    runRollup(rolldownConfig(dir, setup), (await import('rolldown')).rolldown),
  vite: (dir, setup) => runVite(viteConfig(dir, setup)),
};

/** Runs a webpack or Rspack compiler in watch mode until the test ends. */
export function watchWebpack(dir, compiler) {
  const builds = new WatchedBuilds(dir);
  compiler.hooks.watchRun.tap('test', () => builds.noteStart());
  const watching = compiler.watch({}, (error, stats) =>
    builds.noteEnd(error ? [error] : [...stats.compilation.errors]),
  );
  onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  return builds;
}

/** Follows a watcher of Rollup, Rolldown or Vite, and closes it when the test ends. */
export function followRollupWatcher(dir, watcher) {
  const builds = new WatchedBuilds(dir);
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'BUNDLE_START') builds.noteStart();
    if (code === 'BUNDLE_END') builds.noteEnd([]);
    if (code === 'ERROR') builds.noteEnd([error]);
    return result?.close();
  });
  onTestFinished(() => watcher.close());
  return builds;
}

/**
 * Lets a test wait for the builds of a watcher, with no deadline but the test's own. A `check` gets
 * the errors of each build just as that build ends, so it never sees a half-written output.
 */
class WatchedBuilds {
  #dir;
  #isBuilding = true;
  #onEnd;
  #lastFailure;

  constructor(dir) {
    this.#dir = dir;
    // If the test times out, this shows what it was waiting for.
    onTestFinished(() => {
      if (this.#lastFailure) throw this.#lastFailure;
    });
  }

  noteStart() {
    this.#isBuilding = true;
  }

  noteEnd(errors) {
    this.#isBuilding = false;
    this.#onEnd?.(errors);
  }

  /** Resolves at the end of the next build that passes `check`. */
  until(check) {
    return new Promise((resolve) => {
      this.#onEnd = (errors) => {
        try {
          check(errors);
        } catch (failure) {
          this.#lastFailure = failure;
          return;
        }
        this.#lastFailure = undefined;
        this.#onEnd = undefined;
        resolve();
      };
    });
  }

  /**
   * Writes `files`, and waits for a build that passes `check`. A watcher starts to watch a file
   * some time after a build, and has no event for that, so the write is repeated. It is never
   * repeated during a build, where it would only queue further builds.
   */
  async afterWriting(files, check) {
    writeFiles(this.#dir, files);
    const timer = setInterval(() => {
      if (!this.#isBuilding) this.#rewrite(Object.keys(files));
    }, 1000);
    onTestFinished(() => clearInterval(timer));
    await this.until(check);
    clearInterval(timer);
  }

  /** The files are not truncated, so a build that has just started cannot find them empty. */
  #rewrite(paths) {
    for (const path of paths) {
      writeFileSync(join(this.#dir, path), readText(this.#dir, path), { flag: 'r+' });
    }
  }
}
