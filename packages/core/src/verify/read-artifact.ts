import { createReadStream, readSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32, createGunzip } from 'node:zlib';
import { Parser } from 'tar/parse';
import yauzl from 'yauzl';
import { messageOf, PackageSplitterError } from '../model/errors.ts';
import {
  formatSize,
  isArtifactPath,
  type ArtifactFile,
  type FileTree,
} from '../model/file-tree.ts';
import { LIMITS } from '../model/limits.ts';
import { ifPresent, withFile } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';

/** An artifact that is already written, and what is wrong with how it is stored. */
export interface Stored {
  tree: FileTree;
  faults: string[];
}

/** Takes an archive's members. Nothing is unpacked to disk. */
interface Collector {
  /** Throws if that many more bytes would pass the limit. */
  reserve(size: number): void;
  add(name: string, file: ArtifactFile): void;
}

const LINK_MODE = 0o120000;

/** Reads a folder, a zip or a tarball. */
export async function readArtifact(path: string): Promise<Stored> {
  const stats = ifPresent(() => statSync(path));
  if (!stats) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'There is no such folder or archive.', {
      file: path,
      hint: 'Correct the path.',
    });
  }
  if (stats.isDirectory()) {
    const { files, strayLinks } = readFolder(
      path,
      (one) => one === '.git',
      () => true,
    );
    const faults = strayLinks.map((link) => `the link ${link} leads out of it, or nowhere`);
    return { tree: new Map(files), faults };
  }
  const stored: Stored = { tree: new Map(), faults: [] };
  const magic = Buffer.alloc(2);
  if (stats.isFile()) withFile(path, 'r', (file) => readSync(file, magic));
  try {
    if (magic.toString('latin1') === 'PK') await readZip(path, collector(stored));
    else if (magic.toString('hex') === '1f8b') await readTarball(path, collector(stored));
    else throw new Error('it is neither a zip nor a gzipped tarball');
  } catch (error) {
    throw new PackageSplitterError(
      'ARCHIVE_INVALID',
      `Cannot read the archive: ${messageOf(error)}.`,
      {
        file: path,
        hint: 'Make it again, or unpack it and verify the folder.',
        cause: error,
      },
    );
  }
  // An npm tarball holds one folder.
  const inside = [...stored.tree].map(
    ([name, file]) => [name.slice('package/'.length), file] as const,
  );
  const wrapped =
    magic[0] === 0x1f && [...stored.tree.keys()].every((name) => name.startsWith('package/'));
  return wrapped ? { ...stored, tree: new Map(inside) } : stored;
}

function collector({ tree, faults }: Stored): Collector {
  let [bytes, count] = [0, 0];
  return {
    reserve(size) {
      if ((bytes += size) > LIMITS.archiveBytes)
        throw new Error(`it unpacks to more than ${formatSize(LIMITS.archiveBytes)}`);
      if (++count > LIMITS.archiveFiles)
        throw new Error(`it has more than ${LIMITS.archiveFiles} files`);
    },
    add(name, file) {
      const path = name.replace(/^\.\//, '');
      const target = 'link' in file ? posix.join(path, '..', file.link) : path;
      const shown = JSON.stringify(name);
      if (!isArtifactPath(path)) faults.push(`${shown} is not a path inside it`);
      else if (!isArtifactPath(target) || ('link' in file && posix.isAbsolute(file.link)))
        faults.push(`the link ${shown} leads out of it`);
      else if (tree.has(path)) faults.push(`${shown} is in it twice`);
      else tree.set(path, file);
    },
  };
}

async function readZip(path: string, { reserve, add }: Collector): Promise<void> {
  const zip = await yauzl.openPromise(path, { decodeStrings: false, autoClose: false });
  try {
    const entries = [];
    // All sizes first, so that a bomb is refused before any of it is inflated.
    for await (const entry of zip.eachEntry()) {
      reserve(entry.uncompressedSize);
      entries.push(entry);
    }
    for (const entry of entries) {
      const name = entry.fileNameRaw.toString();
      if (name.endsWith('/')) continue;
      const content = await buffer(await zip.openReadStreamPromise(entry));
      if (crc32(content) !== entry.crc32) throw new Error(`${JSON.stringify(name)} is damaged`);
      const mode = entry.externalFileAttributes >>> 16;
      const isLink = (mode & 0o170000) === LINK_MODE;
      add(
        name,
        isLink ? { link: content.toString() } : { content, executable: (mode & 0o111) !== 0 },
      );
    }
  } finally {
    zip.close();
  }
}

async function readTarball(path: string, { reserve, add }: Collector): Promise<void> {
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const { type, linkpath = '', mode = 0 } = entry;
      reserve(entry.size);
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      entry.on('end', () => {
        const hard = posix.relative(`/${posix.dirname(entry.path)}`, `/${linkpath}`);
        if (type.endsWith('Link')) add(entry.path, { link: type === 'Link' ? hard : linkpath });
        else if (type.endsWith('File'))
          add(entry.path, { content: Buffer.concat(chunks), executable: (mode & 0o111) !== 0 });
      });
    },
  });
  let failure: unknown;
  parser.on('error', (error: unknown) => (failure ??= error));
  await pipeline(createReadStream(path), createGunzip(), async (chunks: AsyncIterable<Buffer>) => {
    let total = 0;
    for await (const chunk of chunks) {
      // Padding counts too, though no member holds it.
      if ((total += chunk.length) > 2 * LIMITS.archiveBytes) reserve(total);
      parser.write(chunk);
      if (failure) break;
    }
  });
  parser.end();
  if (failure) throw failure;
}
