import { isAbsolute, join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { packageSplitter } from 'package-splitter/rollup';
import { PackageSplitterPlugin } from 'package-splitter/webpack';
import { rollup } from 'rollup';
import webpack from 'webpack';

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
  for (const one of compiler.compilers ?? [compiler]) {
    one.hooks.infrastructureLog.tap('test', (origin, _, [message]) => {
      if (origin === 'PackageSplitterPlugin') logs.push(message);
      return true;
    });
  }
  return logs;
}

export async function runWebpack(config, prepare) {
  const compiler = webpack(config);
  prepare?.(compiler);
  const logs = logsOf(compiler);
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, result) =>
      compiler.close(() => (error ? reject(error) : resolve(result))),
    ),
  );
  const compilations = (stats.stats ?? [stats]).map(({ compilation }) => compilation);
  const [error] = compilations.flatMap(({ errors }) => errors);
  if (error) throw error;
  return {
    logs,
    stats,
    warnings: compilations.flatMap(({ warnings }) => warnings.map(({ message }) => message)),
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

export async function runRollup(config) {
  const result = { logs: [], warnings: [] };
  const onLog = (level, { plugin, message }) => {
    if (plugin !== 'package-splitter') return;
    result[level === 'warn' ? 'warnings' : 'logs'].push(
      message.replace('[plugin package-splitter] ', ''),
    );
  };
  const build = await rollup({ ...config, onLog });
  try {
    await Promise.all([config.output].flat().map((output) => build.write(output)));
  } finally {
    await build.close();
  }
  return result;
}

/** Each builds `dir`, gives its logs and warnings, and rejects with its first error. */
export const bundlers = {
  webpack: (dir, setup) => runWebpack(webpackConfig(dir, setup)),
  rollup: (dir, setup) => runRollup(rollupConfig(dir, setup)),
};
