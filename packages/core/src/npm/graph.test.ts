import { expect, test } from 'vitest';
import { declaredEdges } from './graph.ts';

const summarize = (edges) => edges.map(({ name, spec, kind }) => `${name}@${spec} ${kind}`);

test('a name in several sections is optional over prod, prod over peer, and peer over dev', () => {
  const manifest = {
    optionalDependencies: { a: '4' },
    dependencies: { a: '3', b: '3' },
    peerDependencies: { a: '2', b: '2', c: '2' },
    devDependencies: { a: '1', b: '1', c: '1', d: '1' },
  };
  const withoutDev = ['a@4 optional', 'b@3 prod', 'c@2 peer'];
  expect(summarize(declaredEdges(manifest))).toEqual(withoutDev);
  expect(summarize(declaredEdges(manifest, { dev: true }))).toEqual([...withoutDev, 'd@1 dev']);
});

test('peerDependenciesMeta makes a peer optional, and adds one that is listed nowhere else', () => {
  const optional = { optional: true };
  const manifest = {
    devDependencies: { tool: '1' },
    peerDependencies: { host: '2' },
    peerDependenciesMeta: { host: optional, driver: { optional: 'true' }, tool: optional, x: {} },
  };
  expect(summarize(declaredEdges(manifest, { dev: true }))).toEqual([
    'tool@1 dev',
    'host@2 optional-peer',
    'driver@* optional-peer',
  ]);
});

test('malformed sections and specs are ignored', () => {
  expect(declaredEdges({ dependencies: ['a'], peerDependencies: { b: null } })).toEqual([]);
});
