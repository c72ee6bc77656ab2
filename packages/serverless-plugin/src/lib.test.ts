import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { lib, withLib } from './lib.ts';

function readEntriesLater(name: string): Promise<string[]> {
  return withLib({ ...lib, entries: { [name]: name } }, async () => {
    await setImmediate();
    return Object.keys(lib.entries);
  });
}

test('services that run side by side each see their own entries', async () => {
  const failure = withLib(lib, () => Promise.reject(new Error('broken config')));
  const entries = Promise.all(['a', 'b'].map(readEntriesLater));
  await expect(failure).rejects.toThrow('broken config');
  expect(await entries).toEqual([['a'], ['b']]);
});
