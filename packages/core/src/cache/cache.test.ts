import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { trimCache } from './cache.ts';

test('the cache drops what was used longest ago, but nothing that may be in use', () => {
  const dir = mkdtempSync(join(tmpdir(), 'cache-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const hoursOld = { fresh: 0, newer: 1, older: 2 };
  for (const [name, hours] of Object.entries(hoursOld)) {
    const entry = join(dir, 'packs', name);
    const time = new Date(Date.now() - hours * 3_600_000);
    mkdirSync(entry, { recursive: true });
    writeFileSync(join(entry, 'data'), Buffer.alloc(100));
    utimesSync(entry, time, time);
  }
  trimCache(dir, { bytes: 250, entries: 10 });
  expect(readdirSync(join(dir, 'packs'))).toEqual(['fresh', 'newer']);
  trimCache(dir, { bytes: 0, entries: 10 });
  expect(readdirSync(join(dir, 'packs'))).toEqual(['fresh']);
});
