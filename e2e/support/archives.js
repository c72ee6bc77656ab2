import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { listFiles, tempDir } from './folders.js';

const python = process.platform === 'win32' ? 'python' : 'python3';

/**
 * A zip's entries and their modes in octal, after `unzip -t` and Python's zipfile have accepted
 * it.
 */
export async function zipEntries(zip) {
  await execa('unzip', ['-tq', zip]);
  const code = `import json, sys, zipfile
z = zipfile.ZipFile(sys.argv[1])
assert z.testzip() is None
print(json.dumps([[i.filename, format(i.external_attr >> 16, 'o')] for i in z.infolist()]))`;
  return JSON.parse((await execa(python, ['-c', code, zip])).stdout);
}

/** Unpacks a zip where no node_modules lies above it. */
export async function unzip(zip) {
  const dir = tempDir();
  await execa('unzip', ['-q', zip, '-d', dir]);
  return dir;
}

export const hashOf = (...path) =>
  createHash('sha256')
    .update(fs.readFileSync(join(...path)))
    .digest('hex');

/** The hash of each file below `dir`. */
export const hashesIn = (dir) =>
  Object.fromEntries(listFiles(dir).map((path) => [path, hashOf(dir, path)]));

/** The start of a native addon: an ELF header for this processor. */
export function elfFor(cpu) {
  const header = Buffer.alloc(64);
  header.write('\x7fELF\x02\x01\x01', 'latin1');
  header.writeUInt16LE({ x64: 62, arm64: 183 }[cpu], 18);
  return header;
}
