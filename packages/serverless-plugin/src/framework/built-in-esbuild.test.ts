import { expect, test } from 'vitest';
import { isForEsbuild, withholdFromEsbuild } from './built-in-esbuild.ts';
import { createService } from './service.fixture.ts';
import type { FunctionConfig, Service } from './types.ts';

test.each<[Service['build'], FunctionConfig['build'], boolean, boolean]>([
  [undefined, undefined, false, false],
  [undefined, undefined, true, true],
  [undefined, 'esbuild', false, true],
  [undefined, 'other', true, false],
  ['esbuild', undefined, false, true],
  [{ esbuild: { minify: true } }, undefined, false, true],
  [{ esbuild: true }, 'other', false, false],
  [{ esbuild: false }, 'esbuild', true, false],
])('build %j, function build %j, uncompiled %j: esbuild builds %j', (...row) => {
  const [build, functionBuild, needsCompiler, expected] = row;
  const service = createService({}, build === undefined ? {} : { build });
  const config = functionBuild === undefined ? {} : { build: functionBuild };
  expect(isForEsbuild(service, config, { needsCompiler })).toBe(expected);
});

test('the step is switched off, or where it builds others is kept from our functions', () => {
  const [alone, mixed] = [createService({}), createService({})];
  const config: FunctionConfig = {};
  withholdFromEsbuild(alone, [config], { buildsOthers: false });
  expect([alone.build, config]).toEqual([{ esbuild: false }, {}]);
  withholdFromEsbuild(mixed, [config], { buildsOthers: true });
  expect(mixed.build).toBeUndefined();
  expect(config).toEqual({ build: 'package-splitter', package: { individually: true } });
});
