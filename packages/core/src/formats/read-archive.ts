import { createReadStream, readFileSync, readSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import { FILE_TYPE } from '../encoding/zip-format.ts';
import { messageOf, PackageSplitterError } from '../errors/errors.ts';
import { LIMITS } from '../errors/limits.ts';
import { formatSize, isArtifactPath } from '../model/file-tree.ts';
import { ifPresent, withFile } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';
import { archiveBudget, readTarball } from '../project/read-tarball.ts';
import { checkMembers, type Member, type Stored } from './check-members.ts';

const NPM_FOLDER = /^(?:\.\/)?package\//;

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
  const members: Member[] = [];
  const magic = Buffer.alloc(2);
  if (stats.isFile()) withFile(path, 'r', (file) => readSync(file, magic));
  try {
    if (stats.size > LIMITS.archiveBytes)
      throw new Error(`it is over ${formatSize(LIMITS.archiveBytes)}`);
    if (magic.toString('latin1') === 'PK') await readZip(path, members);
    else if (magic.toString('hex') === '1f8b') await readTgz(path, members);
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
  // An npm tarball holds one folder, and a link may no more leave that than the archive.
  const wrapped = magic[0] === 0x1f && members.every(([name]) => NPM_FOLDER.test(name));
  return checkMembers(
    wrapped ? members.map(([name, file]) => [name.replace(NPM_FOLDER, ''), file]) : members,
  );
}

async function readZip(path: string, members: Member[]): Promise<void> {
  const reserve = archiveBudget();
  const data = readFileSync(path);
  const zip = await yauzl.fromBufferPromise(data, { decodeStrings: false });
  const entries = [];
  // All sizes first, so that a bomb is refused before any of it is inflated.
  for await (const entry of zip.eachEntry()) {
    reserve(entry.fileNameRaw.toString(), entry.uncompressedSize);
    entries.push(entry);
  }
  for (const entry of entries) {
    const name = entry.fileNameRaw.toString();
    if (name.endsWith('/')) continue;
    if (!entry.canDecodeFileData())
      throw new Error(`${JSON.stringify(name)} is encrypted, or not deflated`);
    // A stream for each member takes several times as long.
    const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const stored = data.subarray(start, start + entry.compressedSize);
    const maxOutputLength = entry.uncompressedSize + 1;
    const chunkSize = Math.max(64, maxOutputLength);
    const content =
      entry.compressionMethod === 0
        ? stored
        : inflateRawSync(stored, { maxOutputLength, chunkSize });
    if (content.length !== entry.uncompressedSize || crc32(content) !== entry.crc32)
      throw new Error(`${JSON.stringify(name)} is damaged`);
    const mode = entry.externalFileAttributes >>> 16;
    const isLink = (mode & 0o170000) === FILE_TYPE.link;
    members.push([
      name,
      isLink ? { link: content.toString() } : { content, executable: (mode & 0o111) !== 0 },
    ]);
  }
}

function readTgz(path: string, members: Member[]): Promise<void> {
  return readTarball(createReadStream(path), {
    gzipped: true,
    wants: ({ type }) => /(?:Link|File)$/.test(type),
    take({ path: name, type, linkpath = '', mode = 0 }, content) {
      // A hard link's target starts at the top of the archive.
      const hard = isArtifactPath(linkpath.replace(/^\.\//, ''))
        ? posix.relative(`/${posix.dirname(name)}`, `/${linkpath}`)
        : '/';
      if (type.endsWith('Link')) members.push([name, { link: type === 'Link' ? hard : linkpath }]);
      else members.push([name, { content, executable: (mode & 0o111) !== 0 }]);
    },
  });
}
