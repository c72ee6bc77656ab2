import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createFolder } from '../project/project.fixture.ts';
import { move, removeFile } from './operations.ts';

/** On Linux this is a disk of its own, in memory. */
const OTHER_DISK = '/dev/shm';

test.skipIf(!fs.existsSync(OTHER_DISK))('a move to another disk keeps links and modes', () => {
  const from = createFolder({ 'tool/cli.js': 'new' });
  fs.chmodSync(join(from, 'tool/cli.js'), 0o755);
  fs.symlinkSync('tool', join(from, 'linked'));
  fs.symlinkSync('../nowhere', join(from, 'dangling'));
  const to = fs.mkdtempSync(join(OTHER_DISK, 'splitter-'));
  onTestFinished(() => fs.rmSync(to, { recursive: true }));
  fs.writeFileSync(join(to, 'old.js'), '');

  move(from, to);
  expect(fs.existsSync(from)).toBe(false);
  expect(fs.readdirSync(to).toSorted()).toEqual(['dangling', 'linked', 'tool']);
  expect(fs.readlinkSync(join(to, 'linked'))).toBe('tool');
  expect(fs.statSync(join(to, 'tool/cli.js')).mode & 0o777).toBe(0o755);
});

test('a folder that stands where our file stood is not removed', () => {
  const dir = createFolder({ 'package.json/notes.txt': '' });
  expect(() => removeFile(join(dir, 'package.json'))).toThrow('EISDIR');
  expect(fs.existsSync(join(dir, 'package.json/notes.txt'))).toBe(true);
});
