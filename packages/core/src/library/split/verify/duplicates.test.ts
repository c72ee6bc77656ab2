import { join } from 'node:path';
import { expect, test } from 'vitest';
import { splitFiles } from '../split.fixture.ts';

const OPTIONS = { builtDir: 'dist', packages: [{ name: 'a' }, { name: 'b' }] };
const warningOf = (source: string) => ({
  code: 'DUPLICATE_MODULE',
  message: expect.stringContaining(`a and b each carry their own copy of ${source}, so`),
});

test('a file that two packages carry is reported by its source', async () => {
  const code = "require('./state'); require('../package.json');";
  const files = { 'dist/a.js': code, 'dist/b.js': code, 'dist/state.js': '', 'src/state.ts': '' };
  expect((await splitFiles(files, OPTIONS)).warnings).toEqual([warningOf('src/state.ts')]);
});

test('a module inside two bundles is reported, unless it is from node_modules', async () => {
  const files = { 'dist/a.js': '', 'dist/b.js': '', 'src/state.ts': '', 'node_modules/x/x.js': '' };
  const bundles = (root: string) => [
    {
      dir: join(root, 'dist'),
      type: 'commonjs',
      entries: [],
      files: ['a.js', 'b.js'],
      origins: () => [join(root, 'src/state.ts'), join(root, 'node_modules/x/x.js')],
    },
  ];
  const { warnings } = await splitFiles(files, { ...OPTIONS, bundles });
  expect(warnings).toEqual([warningOf('src/state.ts')]);
});
