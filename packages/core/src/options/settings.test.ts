import { expect, test } from 'vitest';
import { resolveSettings } from './settings.ts';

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
