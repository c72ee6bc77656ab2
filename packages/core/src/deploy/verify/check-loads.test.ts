import { describe, expect, test } from 'vitest';
import { withScratch } from '../../cache/scratch.ts';
import { resolveSettings } from '../../options/settings.ts';
import { openScanner } from '../../trace/scan/scanner.ts';
import { dependingOn, installed } from '../compare/compare.fixture.ts';
import { checkLoads } from './check-loads.ts';
import { planLaunches } from './node/launches.ts';

const lambda = (version, options = '') => ({ target: 'lambda-x64', node: { version, options } });
const entryOf = (file) => ({ name: file, file, files: [file], roots: [file], externals: [] });
const esmOnly = installed('esm', { 'index.js': 'export default 1;' }, { type: 'module' });

/** Gives the verdict, as `sound`, `warning: …` or `error: …`. */
async function check(files, options, { entries = [entryOf('index.js')], hosted } = {}) {
  const toContent = (data) =>
    typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data);
  const tree = new Map(
    Object.entries({ 'package.json': {}, ...files }).map(([path, data]) => [
      path,
      { content: toContent(data) },
    ]),
  );
  const settings = resolveSettings(options);
  const launches = planLaunches({ ...settings, hostRules: { entries: hosted } }, entries);
  const artifact = { name: 'app', errorFile: 'package.json', tree, launches, mayBeBundled: false };
  return withScratch((scratch) =>
    checkLoads(artifact, settings, openScanner({ scratch, project: { dir: '.' } })).then(
      ([warning]) => (warning ? `warning: [${warning.code}] ${warning.message}` : 'sound'),
      (error) => `error: ${error.message}`,
    ),
  );
}

describe('a `require` of an ES module', () => {
  const files = { 'index.js': "require('esm');", ...esmOnly };

  test.each([
    [lambda(22), /^error: \[NODE_MISMATCH\][^]*index\.js:1 requires "esm"/],
    [lambda(22, '--experimental-require-module'), /^sound/],
    [{ target: 'lambda-x64', node: { version: 22 } }, /^warning: [^]*requires "esm"/],
    [{ target: 'lambda-x64' }, /^warning/],
    [{ node: { version: 18 } }, /^error/],
    [{ node: { version: 22 } }, /^sound/],
    [{ ...lambda(22), trace: { allowMissing: ['esm'] } }, /^sound/],
  ])('with %j gives %s', async (options, verdict) => {
    expect(await check(files, options)).toMatch(verdict);
  });

  test.each([
    ["require('esm');", /^error[^]*node_modules\/old\/index\.js:1 requires "esm"/],
    ["exports.later = () => require('esm');", /^warning/],
    ["try { require('esm'); } catch {}", /^sound/],
    ["import('esm'); require.resolve('esm');", /^sound/],
  ])('in a package, as `%s`, gives %s', async (code, verdict) => {
    const old = installed('old', { 'index.js': code }, dependingOn('esm'));
    const app = { 'index.js': "require('old');", ...old, ...esmOnly };
    expect(await check(app, lambda(24))).toMatch(verdict);
  });

  test('is not made where Node passes over `module-sync`', async () => {
    const exports = { 'module-sync': './index.mjs', default: './index.js' };
    const dual = installed('dual', { 'index.mjs': 'export {};' }, { exports });
    expect(await check({ 'index.js': "require('dual');", ...dual }, lambda(22))).toBe('sound');
  });

  test("is found in a bundle's externals, and judged for the function that makes it", async () => {
    const external = { request: 'esm', optional: false, esm: false };
    const entries = [
      { name: 'a', file: 'a.js', files: [], externals: [external] },
      { name: 'b', file: 'b.js', files: [], externals: [] },
    ];
    const switchedOnFor = (nameWithFlag) =>
      entries.map(({ name }) => ({
        name,
        isLambdaRuntime: true,
        node: {
          version: 22,
          options: name === nameWithFlag ? '--experimental-require-module' : '',
        },
      }));
    const verdictFor = (name) =>
      check(esmOnly, { target: 'lambda-x64' }, { entries, hosted: switchedOnFor(name) });
    expect(await verdictFor('a')).toBe('sound');
    expect(await verdictFor('b')).toMatch(/^error[^]*a\.js requires "esm"/);
  });
});

describe('module syntax that no `type` declares', () => {
  const vague = (code) => ({
    'package.json': { type: 'module' },
    'index.js': "import 'vague';",
    ...installed('vague', { 'index.js': code }),
  });

  test.each([
    ['export const a = 1;', lambda(22), /^error[^]*node_modules\/vague\/index\.js is an ES module/],
    ['var a=1;export{a}', lambda(24), /^error/],
    ['console.log(import.meta.url);', lambda(24), /^error/],
    ['export const a = 1;', lambda(20), /^sound/],
    ['export const a = 1;', lambda(22, '--experimental-detect-module'), /^sound/],
    ['exports.example = `\nexport const a = 1;`;', lambda(22), /^sound/],
  ])('as in `%s`, with %j, gives %s', async (code, options, verdict) => {
    expect(await check(vague(code), options)).toMatch(verdict);
  });

  test('fails in a handler that Lambda requires', async () => {
    const files = { 'index.js': 'export const handler = 1;' };
    expect(await check(files, lambda(20))).toMatch(/^error[^]*index\.js is an ES module/);
  });
});

describe('`engines`', () => {
  test.each([
    ['>=22', "require('picky');", 20, /^error[^]*picky@1\.0\.0 asks for Node >=22/],
    ['>=22', "exports.later = () => require('picky');", 20, /^warning/],
    ['>=22', '', 20, /^sound/],
    ['^20.19.0', "require('picky');", 20, /^sound/],
    ['^20.19.0', "require('picky');", '20.11.1', /^error/],
    ['^14 || ^16', "require('picky');", 22, /^warning/],
    ['any', "require('picky');", 22, /^sound/],
  ])('%s, behind `%s` on Node %s, gives %s', async (range, code, version, verdict) => {
    const picky = installed('picky', {}, { engines: { node: range } });
    expect(await check({ 'index.js': code, ...picky }, { node: { version } })).toMatch(verdict);
  });

  test("of the artifact's own manifest counts too, but a bundler may have compiled the code down", async () => {
    const files = { 'package.json': { engines: { node: '>=24' } }, 'index.js': '' };
    expect(await check(files, lambda(22))).toMatch(/^error[^]*package\.json asks for Node >=24/);
    const entries = [{ name: 'index', file: 'index.js', files: [], externals: [] }];
    expect(await check(files, lambda(22), { entries })).toMatch(/^warning/);
  });
});

describe('an addon', () => {
  /** The header of an x64 ELF file, followed by a module's record and by symbol names. */
  function addon(symbol, abiInRecord) {
    const bytes = Buffer.alloc(256);
    bytes.write('\u007FELF\u0002\u0001');
    bytes.writeUInt16LE(62, 18);
    if (abiInRecord) bytes.writeUInt32LE(abiInRecord, 64);
    for (const pointerAt of [80, 88, 104]) bytes.writeUInt32LE(0x2000, pointerAt);
    bytes.write(symbol, 192);
    return bytes;
  }
  const built = 'build/Release/gear.node';
  const for20 = addon('node_register_module_v115');
  const for22 = addon('node_register_module_v127');
  const checkGear = (files, options = lambda(22)) =>
    check({ 'index.js': "require('gear');", ...installed('gear', files) }, options);

  test.each([
    ['for another Node', { [built]: for20 }, /^error[^]*gear\.node is compiled for Node 20/],
    ['for this Node', { [built]: for22 }, /^sound/],
    ['that uses Node-API', { [built]: addon('napi_register_module_v1') }, /^sound/],
    ['whose record has another ABI', { [built]: addon('node_module_register', 108) }, /Node 18/],
    ['whose record has this ABI', { [built]: addon('node_module_register', 127) }, /^sound/],
    ['among prebuilt ones', { 'bin/a.node': for20, 'bin/b.node': for22 }, /^sound/],
    ['that hides a prebuilt one', { [built]: for20, 'bin/b.node': for22 }, /^error/],
    [
      'that its package can do without',
      { [built]: for20, 'index.js': `try { require('./${built}'); } catch {}` },
      /^warning/,
    ],
  ])('%s gives %s', async (_, files, verdict) => {
    expect(await checkGear(files)).toMatch(verdict);
  });

  test('for one Node only warns where the version on Lambda is not known', async () => {
    const verdict = await checkGear({ [built]: for20 }, { target: 'lambda-x64' });
    expect(verdict).toMatch(/^warning[^]*gear\.node is compiled for Node 20 alone/);
  });
});

describe('generated code', () => {
  const client = installed('client', { 'index.js': "require('.made/client');", 'errors.js': '' });
  const app = { 'index.js': "require('client');", ...client };
  const made = (code) => ({ 'node_modules/.made/client/index.js': code });
  const placeholder = "exports.open = () => { throw new Error('Run `made generate` first.'); };";

  test.each([
    ['that is there', made('exports.open = () => 1;'), /^sound/],
    ['that is missing', {}, /^error: \[NOT_GENERATED\][^]*loads "\.made\/client"/],
    ['that is a placeholder', made(placeholder), /^error[^]*only a placeholder/],
    ['that nothing loads', { 'index.js': "require('client/errors');" }, /^sound/],
    [
      'that is made at start-up',
      { 'package.json': { scripts: { prestart: 'made generate' } } },
      /^warning/,
    ],
  ])('%s gives %s', async (_, files, verdict) => {
    expect(await check({ ...app, ...files }, {})).toMatch(verdict);
  });
});
