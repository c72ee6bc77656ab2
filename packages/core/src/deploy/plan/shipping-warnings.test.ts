import { expect, test } from 'vitest';
import { createProject, planFor } from './project.fixture.ts';

const manifest = { dependencies: { client: '^1' } };

test('an excluded package in the lockfile is a warning only where no modules ship', async () => {
  const packages = { 'client@1.0.0': { dependencies: { sdk: '^1' } }, 'sdk@1.0.0': {} };
  const warningsWith = async (modules) => {
    const options = { modules, includeModules: { forceExclude: ['sdk'] } };
    return (await planFor(createProject({ manifest, packages }), ['client'], options)).warnings;
  };
  expect(await warningsWith('auto')).toEqual([]);
  expect(await warningsWith('none')).toEqual([
    { code: 'EXCLUDED_IN_LOCKFILE', message: expect.stringContaining('depend on sdk@1.0.0,') },
  ]);
});

test('unknown peers are a warning for a required package, and not for an optional one', async () => {
  const packages = {
    'client@1.0.0': { dependencies: { leaf: '^1' }, optionalDependencies: { extra: '^1' } },
    'leaf@1.0.0': { peersUnknown: true },
    'extra@1.0.0': { peersUnknown: true },
  };
  expect((await planFor(createProject({ manifest, packages }), ['client'])).warnings).toEqual([
    { code: 'PEERS_UNKNOWN', message: expect.stringContaining('and leaf@1.0.0 are not installed') },
  ]);
});

test.each([
  ['exec:./make.js', {}, ['PROTOCOL_UNKNOWN']],
  ['exec:./make.js', { modules: 'copy' }, []],
  ['file:./inner.tgz', {}, []],
  ['file:./inner.tgz', { packager: 'npm' }, ['PROTOCOL_UNKNOWN']],
  ['https://localhost/client.tgz', {}, []],
])('a package from %s with %j gets the warnings %j', async (url, options, codes) => {
  const packages = { 'client@1.0.0': { origin: { type: 'url', url } } };
  const project = createProject({ manifest, packages });
  const { warnings } = await planFor(project, ['client'], { modules: 'none', ...options });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
