import { describe, expect, test } from 'vitest';
import type { ZipContents } from '../lambda/zip-contents.ts';
import { findHandlerFault } from './check-handler.ts';
import { findMissingPackages } from './missing-externals.ts';

const COMMONJS = 'exports.run = () => {};';
const MODULE = 'export function run() {}';
const TYPE_MODULE = '{ "type": "module" }';

function zipOf(files: Record<string, string>): ZipContents {
  return new Map(
    Object.entries(files).map(([path, text]) => [path, () => Promise.resolve(Buffer.from(text))]),
  );
}

async function judge(handler: string, files: Record<string, string>, nodeMajor = 22, flags = '') {
  const fault = await findHandlerFault(zipOf(files), handler, { nodeMajor, nodeOptions: flags });
  return fault ? `${fault.kind}: ${fault.problem}` : 'loads';
}

describe('a handler that Lambda loads', () => {
  test.each<[string, Record<string, string>]>([
    ['src/a.run', { 'src/a.js': COMMONJS }],
    ['./src/a.run', { 'src/a.cjs': COMMONJS }],
    ['/var/task/v1.2/a.run', { 'v1.2/a.mjs': MODULE }],
    ['src/a.run.below.that', { 'src/a.js': COMMONJS }],
    ['src/a.run', { 'src/a/index.js': COMMONJS }],
    ['src/a.run', { 'src/a/package.json': '{ "main": "lib/b" }', 'src/a/lib/b.js': COMMONJS }],
    ['src/a.run', { 'src/a.js': COMMONJS, 'src/a/helper.js': '' }],
    ['wrapper.run', { 'node_modules/wrapper/index.js': '' }],
    ['/opt/nodejs/wrapper.run', {}],
    ['a.run', { 'a.js': "module.exports = { ...require('./b'), run };" }],
    ['a.run', { 'a.mjs': "export * from './b.mjs';" }],
    ['a.run', { 'a.mjs': 'export const other = f(), run = g();' }],
  ])('%s in %j', async (handler, files) => {
    expect(await judge(handler, files)).toBe('loads');
  });
});

describe('a handler that Lambda cannot load', () => {
  test.each<[string, Record<string, string>, RegExp]>([
    ['src/a.run', { 'main.js': COMMONJS, 'src/a.ts': '' }, /^missing.*src\/a\.js/],
    ['src/A.run', { 'src/a.js': COMMONJS }, /^missing/],
    ['src/a.b.run', { 'src/a.b.js': COMMONJS }, /^certain.*first dot/],
    ['src/../a.run', { 'a.js': COMMONJS }, /^certain.*"\.\."/],
    ['src/a', { 'src/a.js': COMMONJS }, /^certain.*no export/],
    ['a.run', { 'a.mjs': MODULE, 'a/helper.mjs': '' }, /^certain.*folder a\//],
    ['a.run', { 'a/index.js': MODULE, 'package.json': TYPE_MODULE }, /^certain.*folder/],
    ['a.rnu', { 'a.js': COMMONJS }, /^certain.*does not export "rnu"/],
    ['a.rnu', { 'a.js': 'module.exports = { run, go: run };' }, /^certain/],
    ['a.rnu', { 'a.js': MODULE, 'package.json': TYPE_MODULE }, /^certain/],
    ['a.rnu', { 'a.js': "module.exports = require('./b');" }, /^unseen/],
  ])('%s in %j', async (handler, files, fault) => {
    expect(await judge(handler, files)).toMatch(fault);
  });
});

test('from Node 24 on, a folder hides a script, and a default export may hold the handler', async () => {
  expect(await judge('a.run', { 'a/index.js': COMMONJS }, 24)).toMatch(/folder a\//);
  expect(await judge('a.run', { 'a.js': COMMONJS, 'a/b.js': '' }, 24)).toMatch(/folder a\//);
  expect(await judge('a.run', { 'a.mjs': 'export default { run };' }, 24)).toBe('loads');
  expect(await judge('a.run', { 'a.mjs': 'export default { run };' }, 22)).toMatch(/^certain/);
});

test("NODE_OPTIONS can let the runtime require a folder's ES module", async () => {
  const files = { 'a/index.js': MODULE, 'package.json': TYPE_MODULE };
  expect(await judge('a.run', files, 22, '--experimental-require-module')).toBe('loads');
});

test('an external is missing unless the zip, a layer or the runtime has it', () => {
  const names = ['zipped', 'layered', 'gone', 'aws-sdk', '@aws-sdk/client-s3'];
  const zip = zipOf({ 'node_modules/zipped/index.js': '' });
  const layers = [zipOf({ 'nodejs/node_modules/layered/index.js': '' })];
  expect(findMissingPackages(names, { zip, layers, nodeMajor: 22 })).toEqual(['gone', 'aws-sdk']);
  expect(findMissingPackages(names, { zip, layers, nodeMajor: 16 })).toEqual([
    'gone',
    '@aws-sdk/client-s3',
  ]);
});
