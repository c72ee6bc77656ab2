import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { create } from 'tar';
import { expect, test } from 'vitest';
import { createFolder } from './project.fixture.ts';
import { createArchiveBudget, readTarball } from './read-tarball.ts';

function createTar(): Promise<Buffer> {
  const cwd = createFolder({ 'skipped.js': 'x'.repeat(2000), 'wanted.js': 'text' });
  return create({ cwd }, ['skipped.js', 'wanted.js']).concat();
}

async function readWantedMembers(archive: Buffer, gzipped: boolean): Promise<string[]> {
  const members: string[] = [];
  await readTarball(Readable.from([archive]), {
    gzipped,
    wants: ({ path }) => path === 'wanted.js',
    take: ({ path }, content) => members.push(`${path}: ${content}`),
  });
  return members;
}

test('only the wanted members are read, with or without gzip', async () => {
  const tar = await createTar();
  expect(await readWantedMembers(tar, false)).toEqual(['wanted.js: text']);
  expect(await readWantedMembers(gzipSync(tar), true)).toEqual(['wanted.js: text']);
});

test('an archive that is cut short, or compressed twice, is refused with the reason', async () => {
  const tar = await createTar();
  await expect(readWantedMembers(tar.subarray(0, 1024), false)).rejects.toThrow('Truncated');
  await expect(readWantedMembers(gzipSync(gzipSync(tar)), true)).rejects.toThrow(
    'it is compressed twice',
  );
});

test("the members' sizes count together, and each name is limited", () => {
  const countMember = createArchiveBudget();
  countMember('a'.repeat(4096), 1e9);
  expect(() => countMember('b', 1)).toThrow('it unpacks to more than');
  expect(() => createArchiveBudget()('a'.repeat(4097), 0)).toThrow('longer than 4096 characters');
});
