import { expect, test } from 'vitest';
import { isIgnored, resolveSettings } from './settings.ts';

test.each([
  [{ module: 'none' }, 'options.module is not an option; the nearest is "modules"'],
  [
    { includeModules: { forceExlude: [] } },
    'options.includeModules.forceExlude is not an option; the nearest is "forceExclude"',
  ],
  [
    { includeModules: { forceInclude: 'pg' } },
    'options.includeModules.forceInclude should be Array',
  ],
  [{ includeModules: { forceInclude: ['../pg'] } }, 'forceInclude.0 should be a package name'],
  [{ packagerOptions: { networkConcurrency: 0 } }, 'should be a whole number above 0'],
  [{ packagerOptions: { noInstall: true }, modules: 'install' }, 'contradicts'],
  [{ packages: { from: 'src' }, report: true }, 'report is for deployments'],
  [{ packages: { from: 'src' }, verify: { run: 'node .' } }, 'verify.run is for deployments'],
  [{ verify: { run: 'node .', timeout: 0 } }, 'verify.timeout should be a whole number above 0'],
  [{ only: [] }, 'options.only should not be empty'],
  [{ include: [{ from: 'a' }] }, 'options.include.0.to is missing'],
  [{ plugins: [() => {}] }, 'apply(hooks)'],
  [{ manifest: 'x' }, 'should be an object or a function'],
  [[], 'options should be an object'],
  [null, 'options should be an object'],
])('%j is refused', (options, message) => {
  expect(() => resolveSettings(options)).toThrow(message);
});

test('all faults are reported at once', () => {
  expect(() => resolveSettings({ wach: true, modules: 'all' })).toThrow(
    /modules should be[^]*nearest is "watch"/,
  );
});

test("the caller's options are not written to", () => {
  const options = Object.freeze({ packagerOptions: Object.freeze({ noInstall: true }) });
  expect(resolveSettings(options).modules).toBe('none');
});

test('every option has its documented default', () => {
  expect(resolveSettings()).toMatchObject({
    includeModules: true,
    modules: 'auto',
    versionConflicts: 'error',
    format: 'dir',
    verify: true,
    individually: false,
    cache: true,
    watch: false,
    lambda: false,
    outDir: undefined,
    report: undefined,
    include: [],
    exclude: [],
    forceInclude: [],
    artifacts: [],
  });
});

test.each([
  [{ individually: true }, { outDir: 'artifacts' }],
  [{ artifacts: {} }, { outDir: 'artifacts' }],
  [{ layer: { name: 'shared' } }, { outDir: 'artifacts' }],
  [{ format: 'dir' }, { outDir: 'artifacts' }],
  [{ packages: { from: 'src' } }, { outDir: 'artifacts', includeModules: false }],
  [{ report: true }, { outDir: undefined, report: 'artifacts' }],
  [{ report: true, outDir: 'out' }, { report: 'out' }],
  [{ report: false }, { report: undefined }],
  [{ includeModules: false }, { modules: 'none' }],
  [{ packagerOptions: { lockFile: 'a.lock' } }, { lockfilePath: 'a.lock' }],
  [{ target: 'lambda-arm64' }, { lambda: true, target: { os: 'linux', cpu: 'arm64' } }],
  [{ modules: 'trace', trace: { include: ['a', 'node_modules/b'] } }, { include: ['a'] }],
  [{ trace: { include: ['a'] } }, { include: [] }],
])('%j implies %j', (options, settings) => {
  expect(resolveSettings(options)).toMatchObject(settings);
});

test("an artifact's lists are added, its objects merged, and its other values win", () => {
  const { artifacts } = resolveSettings({
    include: ['shared'],
    target: { os: 'linux', cpu: 'x64' },
    format: 'zip',
    manifest: { name: 'shared' },
    artifacts: {
      api: { include: ['api'], target: { cpu: 'arm64' }, format: 'tgz', manifest: { name: 'api' } },
    },
  });
  expect(artifacts[0].settings).toMatchObject({
    include: ['shared', 'api'],
    target: { os: 'linux', cpu: 'arm64' },
    format: 'tgz',
    manifestEdits: [{ name: 'shared' }, { name: 'api' }],
  });
});

test('only an artifact with plugins of its own gets hooks of its own', () => {
  const createPlugin = (name: string) => ({ apply: (hooks) => hooks.done.tap(name, () => {}) });
  const { hooks, artifacts } = resolveSettings({
    plugins: [createPlugin('shared')],
    artifacts: { plain: {}, extended: { plugins: [createPlugin('extra')] } },
  });
  const [plainHooks, extendedHooks] = artifacts.map(({ settings }) => settings.hooks);
  expect(plainHooks).toBe(hooks);
  expect(extendedHooks.done.taps.map(({ name }) => name)).toEqual(['shared', 'extra']);
});

test('trace.ignores matches whole path segments', () => {
  const trace = { ignores: ['aws-sdk', 'lib/optional/'] };
  const requests = ['aws-sdk', 'aws-sdk/s3', 'aws-sdk-mock', 'lib/optional', 'lib'];
  expect(requests.filter((request) => isIgnored(trace, request))).toEqual([
    'aws-sdk',
    'aws-sdk/s3',
    'lib/optional',
  ]);
});
