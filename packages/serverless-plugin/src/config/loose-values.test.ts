import { expect, test } from 'vitest';
import { tightenValue } from './loose-values.ts';

test.each<[string, unknown, unknown]>([
  ['forceExclude', 'aws-sdk', ['aws-sdk']],
  ['forceExclude', 'aws-sdk, @aws-sdk/* sharp', ['aws-sdk', '@aws-sdk/*', 'sharp']],
  ['forceExclude', ['a', null, ['b', '{c,d}']], ['a', 'b', '{c,d}']],
  ['forceInclude', 'pg@>=8 <9', ['pg@>=8 <9']],
  ['scripts', 'prisma generate', ['prisma generate']],
  ['noInstall', 'true', true],
  ['ignoreScripts', 'false', false],
  ['ignoreScripts', 'perhaps', 'perhaps'],
  ['networkConcurrency', '4', 4],
])('%s: %j means %j', (key, value, expected) => {
  expect(tightenValue(key, value)).toEqual(expected);
});
