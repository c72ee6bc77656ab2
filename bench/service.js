// One zip per handler of examples/service. The rows of each table do the same job.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import {
  callHandler,
  expected,
  installExample,
  packRepository,
  repository,
} from '../scripts/service-example.js';
import { writeFiles } from './generate-workspace.js';
import { machine, measureScript, printTable, remove, workFolder } from './measure.js';

const PEERS = ['osls@3.78', 'serverless-webpack@5.16.2', '@vercel/nft@1.11.23'];
const OUTPUTS = ['artifacts', 'dist', '.serverless', 'node_modules/.cache'];

const handlers = Object.keys(expected);
const work = workFolder();
const dir = join(work, 'service');
const installed = (script) => join(dir, 'node_modules', script);
const removeOutputs = () => remove(...OUTPUTS.map((path) => join(dir, path)));

/** Each handler's zip in `folder`, with the file to call in it. */
const zipsIn = (folder, prefix) =>
  handlers.map((name) => ({ name, zip: `${folder}/${name}.zip`, file: `${prefix}${name}.js` }));

/** Times a Node script, then calls the handler in each of its `zips` away from the project. */
async function measure(command, { zips = [], ...options }) {
  const { seconds, memory } = await measureScript(command, { cwd: dir, runs: 5, ...options });
  let bytes = 0;
  for (const { name, zip, file } of zips) {
    bytes += statSync(join(dir, zip)).size;
    const away = join(work, 'away');
    await execa('unzip', ['-q', join(dir, zip), '-d', away]);
    const value = await callHandler(away, file);
    if (value !== expected[name]) throw new Error(`${zip} gave ${value}`);
    remove(away);
  }
  return { seconds, memory, bytes };
}

function printResults(title, results) {
  const rows = Object.entries(results).map(([name, { seconds, memory, bytes }]) => [
    name,
    `${seconds.toFixed(2)} s`,
    `${memory.toFixed(0)} MB`,
    bytes ? `${(bytes / 1e6).toFixed(1)} MB` : '',
  ]);
  printTable(title, [['Whole process', 'Time', 'Peak memory', 'Zips'], ...rows]);
}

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
  const env = {
    SLS_TELEMETRY_DISABLED: '1',
    AWS_EC2_METADATA_DISABLED: 'true',
    // serverless-webpack runs npm for each function. With these, npm does not wait for a registry.
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const command = [installed('osls/bin/serverless.js'), 'package'];
  return measure(command, { ...options, env, zips: zipsIn('.serverless', 'src/') });
}

async function compareServerless() {
  const ours = 'package-splitter/serverless';
  printResults('`serverless package`, whole packages', {
    'serverless-webpack': await measureServerless('serverless-webpack', { runs: 3 }),
    'Our plugin, cache empty': await measureServerless(ours, { before: removeOutputs }),
    'Our plugin, nothing changed': await measureServerless(ours, {}),
  });
}

async function compareTracing() {
  const entries = handlers.map((name) => `src/${name}.js`);
  const nft = [join(repository, 'bench/nft.cjs'), 'zip', 'artifacts', ...entries];
  const flags = ['--entry', 'src/*.js', '--individually', '--format', 'zip'];
  const pack = [installed('package-splitter/dist/bin.js'), 'pack', ...flags];
  const zips = zipsIn('artifacts', 'src/');
  printResults('Traced, with no bundler', {
    'nft and `zip`': await measure(nft, { zips, before: removeOutputs }),
    '`pack --entry`, cache empty': await measure(pack, { zips, before: removeOutputs }),
    '`pack --entry`, nothing changed': await measure(pack, { zips }),
  });
}

/** Times webpack's CLI with each handler as `copies` entries. With no `plugin` it only bundles. */
function measureWebpack({ plugin, copies = 1, before }) {
  const entries = Array.from({ length: copies }, (_, copy) =>
    handlers.map((name) => ({ name, entry: `${name}${copy || ''}` })),
  ).flat();
  const entry = Object.fromEntries(entries.map(({ name, entry }) => [entry, `./src/${name}.js`]));
  writeFiles(dir, {
    'bench.config.js': `
      const { PackageSplitterPlugin } = require('package-splitter/webpack');
      module.exports = { ...require('./webpack.config.js'), optimization: { minimize: false },
        entry: ${JSON.stringify(entry)},
        plugins: [${plugin ? `new PackageSplitterPlugin(${JSON.stringify(plugin)})` : ''}] };`,
  });
  const zips = entries.map(({ name, entry }) => ({
    name,
    zip: `artifacts/${entry}.zip`,
    file: `${entry}.js`,
  }));
  const command = [installed('webpack/bin/webpack.js'), '--config', 'bench.config.js'];
  return measure(command, { before, zips: plugin ? zips : [] });
}

async function measureWebpackPlugin() {
  const plugin = { individually: true, format: 'zip' };
  const source = readFileSync(join(dir, 'src/table.js'), 'utf8');
  let edits = 0;
  const edit = () => writeFiles(dir, { 'src/table.js': `${source}exports.edit = ${++edits};\n` });
  printResults("webpack's CLI, whole packages", {
    '10 entries, webpack alone': await measureWebpack({}),
    '10 entries, cache empty': await measureWebpack({ plugin, before: removeOutputs }),
    '10 entries, nothing changed': await measureWebpack({ plugin }),
    '10 entries, one edited': await measureWebpack({ plugin, before: edit }),
    '100 entries, webpack alone': await measureWebpack({ copies: 10 }),
    '100 entries, cache empty': await measureWebpack({ plugin, copies: 10, before: removeOutputs }),
    '100 entries, nothing changed': await measureWebpack({ plugin, copies: 10 }),
  });
}

console.log(machine);
await installExample(dir, await packRepository(work), ...PEERS);
await compareServerless();
await compareTracing();
await measureWebpackPlugin();
