// One zip per handler of examples/service, beside serverless-webpack and @vercel/nft.
import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import {
  callHandler,
  expected,
  installExample,
  packRepository,
} from '../scripts/service-example.js';
import { writeFiles } from './generate-workspace.js';
import { machine, measureScript, printTable, workFolder } from './measure.js';

const handlers = Object.keys(expected);
const work = workFolder();
const dir = join(work, 'service');
const remove = (...paths) =>
  paths.forEach((path) => rmSync(join(dir, path), { recursive: true, force: true }));
const node = (script, ...args) => [join(dir, 'node_modules', script), ...args];
const webpack = node('webpack/bin/webpack.js', '--config', 'bench.config.js');

/** Times a command, and runs the handler in each zip that `zips` maps to one. */
async function measure(command, { zips = {}, mayFail, ...options }) {
  const { seconds, memory } = await measureScript(command, { cwd: dir, ...options });
  let [bytes, running] = [0, 0];
  for (const [zip, [file, name]] of Object.entries(zips)) {
    bytes += statSync(join(dir, zip)).size;
    const away = join(work, 'away');
    await execa('unzip', ['-q', join(dir, zip), '-d', away]);
    const value = await callHandler(away, file).catch((error) => error);
    if (value === expected[name]) running++;
    else if (!mayFail) throw new Error(`${zip} gave ${value}`);
    rmSync(away, { recursive: true });
  }
  return { seconds, memory, bytes, running };
}

const ours = (copies) =>
  Object.fromEntries(
    Array.from({ length: copies }, (_, copy) =>
      handlers.map((name) => [
        `artifacts/${name}${copy || ''}.zip`,
        [`${name}${copy || ''}.js`, name],
      ]),
    ).flat(),
  );

console.log(machine);
await installExample(
  dir,
  await packRepository(work),
  'osls@3.78',
  'serverless-webpack@5.16.2',
  '@vercel/nft@1.11.23',
);
writeFiles(dir, {
  'bench.config.js': `
    const { PackageSplitterPlugin } = require('package-splitter/webpack');
    const base = require('./webpack.config.js');
    const copies = Array.from({ length: process.env.COPIES ?? 1 }, (_, copy) =>
      Object.entries(base.entry).map(([name, file]) => [name + (copy || ''), file]));
    module.exports = { ...base, optimization: { minimize: false }, entry: Object.fromEntries(copies.flat()),
      plugins: process.env.ALONE ? [] : [new PackageSplitterPlugin({ individually: true, format: 'zip', modules: process.env.MODULES })] };`,
  'nft.js': `
    const { execFileSync } = require('node:child_process');
    const { nodeFileTrace } = require('@vercel/nft');
    (async () => {
      const cache = Object.create(null);
      require('node:fs').mkdirSync('traced');
      for (const name of Object.keys(require('./expected.json'))) {
        const { fileList } = await nodeFileTrace(['src/' + name + '.js'], { cache });
        execFileSync('zip', ['-q', '-@', 'traced/' + name + '.zip'], { input: [...fileList].join('\\n') });
      }
    })();`,
});

/** Times `serverless package`. The service is the same for each plugin, but for that one name. */
function measureServerless(plugin, options) {
  writeFiles(dir, {
    'serverless.config.js': `
      module.exports = { mode: 'production', target: 'node', optimization: { minimize: false },
        entry: require('${plugin}').lib.entries,
        externals: [require('webpack-node-externals')()] };`,
    'serverless.json': {
      service: 'service',
      provider: { name: 'aws', runtime: 'nodejs20.x' },
      plugins: [plugin],
      package: { individually: true },
      custom: { webpack: { webpackConfig: 'serverless.config.js', includeModules: true } },
      functions: Object.fromEntries(
        handlers.map((name) => [name, { handler: `src/${name}.handler` }]),
      ),
    },
  });
  return measure(node('osls/bin/serverless.js', 'package'), {
    ...options,
    env: { SLS_TELEMETRY_DISABLED: '1', AWS_EC2_METADATA_DISABLED: 'true' },
    zips: Object.fromEntries(
      handlers.map((name) => [`.serverless/${name}.zip`, [`src/${name}.js`, name]]),
    ),
  });
}

const empty = () => remove('artifacts', 'dist', 'node_modules/.cache');
let edits = 0;
const source = readFileSync(join(dir, 'src/table.js'), 'utf8');
const edit = () => writeFiles(dir, { 'src/table.js': `${source}exports.edit = ${++edits};\n` });
const results = {
  'serverless-webpack': await measureServerless('serverless-webpack', { runs: 1 }),
  'package-splitter/serverless, cache empty': await measureServerless(
    'package-splitter/serverless',
    { runs: 5, before: empty },
  ),
  'webpack alone': await measure(webpack, { runs: 5, env: { ALONE: '1' } }),
  'Package Splitter, cache empty': await measure(webpack, {
    runs: 5,
    before: empty,
    zips: ours(1),
  }),
  'Package Splitter, nothing changed': await measure(webpack, { runs: 5, zips: ours(1) }),
  'Package Splitter, one handler edited': await measure(webpack, {
    runs: 5,
    before: edit,
    zips: ours(1),
  }),
};
const tracing = { runs: 5, env: { MODULES: 'trace' }, zips: ours(1) };
const traced = {
  'nft, then zip': await measure(node('../nft.js'), {
    before: () => remove('traced'),
    mayFail: true,
    zips: Object.fromEntries(
      handlers.map((name) => [`traced/${name}.zip`, [`src/${name}.js`, name]]),
    ),
  }),
  'Package Splitter, cache empty': await measure(webpack, { ...tracing, before: empty }),
  'Package Splitter, nothing changed': await measure(webpack, tracing),
};
const hundred = {
  'webpack alone': await measure(webpack, { env: { ALONE: '1', COPIES: '10' } }),
  'Package Splitter, cache empty': await measure(webpack, {
    before: empty,
    env: { COPIES: '10' },
    zips: ours(10),
  }),
  'Package Splitter, nothing changed': await measure(webpack, { env: { COPIES: '10' } }),
};

const cells = ({ seconds, memory, bytes }) => [
  `${seconds.toFixed(2)} s`,
  `${memory.toFixed(0)} MB`,
  bytes ? `${(bytes / 1e6).toFixed(1)} MB` : '',
];
const peer = results['serverless-webpack'].seconds;
printTable('Ten handlers, one zip each', [
  ['Whole process', 'Time', 'Peak memory', 'Zips', 'Times faster'],
  ...Object.entries(results).map(([name, result]) => [
    name,
    ...cells(result),
    result.bytes ? (peer / result.seconds).toFixed(1) : '',
  ]),
]);
printTable('The same, traced', [
  [
    'Whole process',
    'Time',
    'Peak memory',
    'Zips',
    'Handlers that run',
    'Less webpack',
    'Times faster',
  ],
  ...Object.entries(traced).map(([name, result]) => {
    const own = result.seconds - (name.startsWith('nft') ? 0 : results['webpack alone'].seconds);
    return [
      name,
      ...cells(result),
      result.running,
      `${own.toFixed(2)} s`,
      (traced['nft, then zip'].seconds / own).toFixed(1),
    ];
  }),
]);
printTable('100 entries: each handler ten times', [
  ['Whole process', 'Time', 'Peak memory', 'Zips'],
  ...Object.entries(hundred).map(([name, result]) => [name, ...cells(result)]),
]);
