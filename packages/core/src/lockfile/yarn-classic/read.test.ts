import { expect, test } from 'vitest';
import { createProject, planFor } from '../../deploy/plan/project.fixture.ts';
import { graphOf } from '../../model/plan.ts';
import { addFolderPackages } from '../folder-packages.ts';
import { parseYarnClassicLockfile } from './read.ts';
import { formatBlocks } from './syntax.ts';

/** Each block is its patterns, its version and its dependencies. Workspaces lie in their names. */
function readLockfile(blocks, manifests) {
  const text = formatBlocks(
    blocks.map(([patterns, version, dependencies = {}]) => ({
      patterns: patterns.split(', '),
      fields: { version, resolved: 'https://example.test/package.tgz' },
      sections: { dependencies },
    })),
  );
  const folders = Object.keys(manifests).filter((folder) => folder !== '.');
  const repository = {
    manifest: (folder) => ({ name: folder, ...manifests[folder] }),
    workspaces: new Map(folders.map((folder) => [folder, folder])),
    installed: () => undefined,
    catalogRange: (_name, spec) => spec,
  };
  return addFolderPackages(parseYarnClassicLockfile('yarn.lock', text, repository), repository);
}

/** The install files of an artifact of the workspace `app`. */
async function writeForApp(blocks, resolutions, dependencies) {
  const lockfile = readLockfile(blocks, { '.': { resolutions }, app: { dependencies } });
  const project = createProject({ manifest: { dependencies }, importer: 'app', lockfile });
  const plan = await planFor(project, Object.keys(dependencies));
  const graph = { ...graphOf(plan), manifest: plan.manifest, embedded: new Map() };
  const { manifest, files } = lockfile.write(graph);
  return { manifest, patterns: files.get('yarn.lock').match(/^"?leaf@.*(?=:$)/gm) };
}

test.each([
  ['*', '2.0.0', 'folder'],
  ['*', '2.0.0-beta.1', 'registry'],
  ['', '2.0.0-beta.1', 'registry'],
  ['^2.0.0-0', '2.0.0-beta.1', 'folder'],
  ['*', undefined, 'registry'],
  ['latest', '2.0.0', 'registry'],
])('leaf@%s, beside a workspace of version %s, is from the %s', (spec, version, type) => {
  const blocks = [
    [`leaf@${spec}`, '1.0.0'],
    ['dep@^1', '1.0.0', { leaf: spec }],
  ];
  const lockfile = readLockfile(blocks, { app: {}, leaf: { version } });
  const key = lockfile.dependency('app', 'leaf', spec);
  expect(lockfile.get(key).origin.type).toBe(type);
  expect(lockfile.get('dep@^1').edges).toMatchObject([{ target: key }]);
});

test('a dependency on any version takes the range in devDependencies', () => {
  const app = { dependencies: { leaf: '*' }, devDependencies: { leaf: '^1' } };
  const lockfile = readLockfile([['leaf@^1', '1.0.0']], { app });
  expect(lockfile.dependency('app', 'leaf', '*')).toBe('leaf@^1');
});

test('a resolution to a tag is ignored', async () => {
  const blocks = [
    ['a@^1', '1.0.0', { leaf: '^1' }],
    ['leaf@^1', '1.0.0'],
  ];
  const { manifest, patterns } = await writeForApp(blocks, { leaf: 'latest' }, { a: '^1' });
  expect(manifest.resolutions).toBeUndefined();
  expect(patterns).toEqual(['leaf@^1']);
});

test('a resolution by a longer route wins, and keeps a later one from shipping', async () => {
  const blocks = [
    ['a@^1', '1.0.0', { leaf: '^1' }],
    ['b@^1', '1.0.0', { leaf: '^2' }],
    ['leaf@3.0.0, leaf@^1', '3.0.0'],
    ['leaf@4.0.0, leaf@^2', '4.0.0'],
  ];
  const resolutions = { '**/app/**/a/leaf': '3.0.0', leaf: '4.0.0' };
  const { manifest, patterns } = await writeForApp(blocks, resolutions, { a: '^1', b: '^1' });
  expect(manifest.resolutions).toBeUndefined();
  expect(patterns).toEqual(['leaf@3.0.0', 'leaf@4.0.0']);
});

test('a prerelease is not left under `*`, which Yarn would resolve again', async () => {
  const blocks = [['leaf@*, leaf@2.0.0-rc.1', '2.0.0-rc.1']];
  const { manifest, patterns } = await writeForApp(blocks, { leaf: '2.0.0-rc.1' }, { leaf: '*' });
  expect(manifest.dependencies).toEqual({ leaf: '2.0.0-rc.1' });
  expect(patterns).toEqual(['leaf@2.0.0-rc.1']);
});

test('each name that a package goes by gets a block of its own', async () => {
  const blocks = [['alias@npm:leaf@^1, leaf@^1', '1.0.0']];
  const { patterns } = await writeForApp(blocks, {}, { alias: 'npm:leaf@^1', leaf: '^1' });
  expect(patterns).toEqual(['leaf@^1']);
});
