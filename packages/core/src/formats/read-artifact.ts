import { readSync, statSync, type Stats } from 'node:fs';
import { messageOf, PackageSplitterError } from '../errors/errors.ts';
import { LIMITS } from '../errors/limits.ts';
import { formatSize } from '../model/file-tree.ts';
import { ifPresent, withFile } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';
import { ARCHIVE_FORMATS, type ArchiveFormat, type ArchiveMember } from './archive-formats.ts';
import { checkMembers, type StoredArtifact } from './check-members.ts';

/** Reads an artifact that is already written: a folder, or an archive of any format. */
export async function readArtifact(path: string): Promise<StoredArtifact> {
  const stats = ifPresent(() => statSync(path));
  if (!stats) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'There is no such folder or archive.', {
      file: path,
      hint: 'Correct the path.',
    });
  }
  if (stats.isDirectory()) return readFolderArtifact(path);
  return checkMembers(await readMembers(path, stats));
}

function readFolderArtifact(dir: string): StoredArtifact {
  const isGitFolder = (path: string): boolean => path === '.git';
  const keepEveryLink = (): boolean => true;
  const { files, strayLinks } = readFolder(dir, isGitFolder, keepEveryLink);
  const faults = strayLinks.map((link) => `the link ${link} leads out of it, or nowhere`);
  return { tree: new Map(files), faults };
}

async function readMembers(path: string, stats: Stats): Promise<ArchiveMember[]> {
  // Opening a named pipe or a device could block, so only a regular file is looked into.
  const format = stats.isFile() ? detectFormat(path) : undefined;
  const reader = await format?.loadReader();
  try {
    if (stats.size > LIMITS.archiveBytes) {
      throw new Error(`it is over ${formatSize(LIMITS.archiveBytes)}`);
    }
    if (!reader) throw createUnknownFormatError();
    return await reader(path);
  } catch (error) {
    const problem = `Cannot read the archive: ${messageOf(error)}.`;
    throw new PackageSplitterError('ARCHIVE_INVALID', problem, {
      file: path,
      hint: 'Make it again, or unpack it and verify the folder.',
      cause: error,
    });
  }
}

/** Recognises a format by the file's first bytes, whatever the file is named. */
function detectFormat(path: string): ArchiveFormat | undefined {
  const formats = Object.values(ARCHIVE_FORMATS);
  const firstBytes = Buffer.alloc(Math.max(...formats.map(({ magic }) => magic.length)));
  withFile(path, 'r', (descriptor) => readSync(descriptor, firstBytes));
  return formats.find(({ magic }) => firstBytes.subarray(0, magic.length).equals(magic));
}

function createUnknownFormatError(): Error {
  const descriptions = Object.values(ARCHIVE_FORMATS).map(({ description }) => description);
  return new Error(`it is neither ${descriptions.join(' nor ')}`);
}
