import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInstalledGraph } from './installed-lockfile.ts';
import { createFolder, createProject, writeLink } from './project.fixture.ts';

test.each([
  ['^1.0.0', { type: 'registry' }],
  ['user/a#main', { type: 'git', url: 'user/a#main' }],
  ['https://localhost/a.tgz', { type: 'url', url: 'https://localhost/a.tgz' }],
  ['file:vendor/a.tgz', { type: 'archive', path: 'vendor/a.tgz' }],
  ['file:libs/a', { type: 'folder', path: 'libs/a' }],
])('a package that is installed for %s has the origin %j', async (spec, origin) => {
  const { lockfile } = await createProject({
    'node_modules/a/package.json': { name: 'a' },
    'libs/a/package.json': { name: 'a' },
  });
  expect(lockfile.get(lockfile.dependency('.', 'a', spec)).origin).toEqual(origin);
});

test('a link out of node_modules is a local package', async () => {
  const { lockfile, root } = await createProject({ 'libs/a/package.json': { name: 'a' } });
  writeLink(root, 'node_modules/a', 'libs/a');
  expect(lockfile.dependency('.', 'a', '^1.0.0')).toBe('folder:libs/a');
});

test('the installed graph resolves as Node does, without bundled or outside packages', () => {
  const dir = createFolder({
    'node_modules/outside/package.json': {},
    'app/node_modules/a/package.json': {
      dependencies: { b: '2', bundled: '1', outside: '1' },
      bundleDependencies: ['bundled'],
    },
    'app/node_modules/a/node_modules/b/package.json': { dependencies: { a: '1' } },
    'app/node_modules/a/node_modules/bundled/package.json': {},
    'app/node_modules/b/package.json': {},
  });
  const { packages } = readInstalledGraph(join(dir, 'app'), [{ name: 'a', spec: '1' }]);
  expect([...packages.values()]).toMatchObject([
    {
      key: 'node_modules/a',
      hoisted: true,
      edges: [{ target: 'node_modules/a/node_modules/b' }, { name: 'outside', target: undefined }],
    },
    { key: 'node_modules/a/node_modules/b', hoisted: false, edges: [{ target: 'node_modules/a' }] },
  ]);
});
