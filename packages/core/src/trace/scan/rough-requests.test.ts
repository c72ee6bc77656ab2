import { expect, test } from 'vitest';
import { listRoughRequests } from './rough-requests.ts';

test('plain requests are listed, but not those in comments', () => {
  const code = `
    /**
     * import example from 'example';
     */
    // require('old');
    import a from 'a';
    export const f = () => [require("b"), import('c')];`;
  expect(listRoughRequests(code)).toEqual([
    { pattern: 'a', by: 'import' },
    { pattern: 'b', by: 'require' },
    { pattern: 'c', by: 'import' },
  ]);
});

test.each([
  "require('a' + b)",
  "require.resolve('a')",
  "const load = require; load('a')",
  "use(process.cwd() + '/a')",
])('%s needs a full scan', (code) => {
  expect(listRoughRequests(code)).toBeUndefined();
});
