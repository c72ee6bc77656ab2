import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withScratch } from '../../cache/scratch.ts';
import { createFolder } from '../../project/project.fixture.ts';
import { createContext } from '../sources/whole-package.fixture.ts';
import { createApp, installed } from './compare.fixture.ts';
import { openSummaryCache } from './summary-cache.ts';

test('a summary holds for later builds, until a package behind it is installed anew', async () => {
  const dir = createApp({ ...installed('host'), ...installed('inner') });
  const entry = join(dir, 'node_modules/host/index.js');
  const load = { pattern: 'inner', by: 'require', certainty: 2, line: 1, column: 1 };
  const target = join(dir, 'node_modules/inner/index.js');
  const summary = { exits: [], loadedFiles: [{ script: entry, likelihood: 4, load, target }] };

  await withScratch(async (scratch) => {
    const context = { ...(await createContext(dir)), scratch, cacheDir: createFolder() };
    const cache = openSummaryCache(context);
    cache.set(entry, summary, [entry, target]);
    cache.save();
    expect(openSummaryCache(context).get(entry)).toEqual(summary);

    writeFileSync(join(dir, 'node_modules/inner/package.json'), '{ "version": "2.0.0" }');
    expect(openSummaryCache(context).get(entry)).toBeUndefined();
  });
});
