import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import type { ReadEntry } from 'tar/read-entry';
import { isArtifactPath, type ArtifactFile } from '../../model/file-tree.ts';
import { readTarball } from '../../project/read-tarball.ts';
import type { ArchiveMember } from '../archive-formats.ts';

const NPM_TOP_FOLDER = /^(?:\.\/)?package\//;

/** The `ArchiveReader` for gzipped tarballs. */
export async function readTgz(path: string): Promise<ArchiveMember[]> {
  const members: ArchiveMember[] = [];
  await readTarball(createReadStream(path), {
    gzipped: true,
    wants: ({ type }) => type.endsWith('File') || type.endsWith('Link'),
    take(entry, content) {
      members.push([entry.path, toArtifactFile(entry, content)]);
    },
  });
  return stripNpmTopFolder(members);
}

function toArtifactFile(entry: ReadEntry, content: Buffer): ArtifactFile {
  const { path, type, linkpath = '', mode = 0 } = entry;
  const isHardLink = type === 'Link';
  if (isHardLink) return { link: toSymbolicTarget(path, linkpath) };
  if (type.endsWith('Link')) return { link: linkpath };
  return { content, executable: (mode & 0o111) !== 0 };
}

/**
 * A hard link's target starts at the top of the archive, and a symbolic link's at its own folder.
 * A target outside the archive becomes `/`, which `checkMembers` then reports.
 */
function toSymbolicTarget(linkPath: string, hardTarget: string): string {
  if (!isArtifactPath(hardTarget.replace(/^\.\//, ''))) return '/';
  return posix.relative(`/${posix.dirname(linkPath)}`, `/${hardTarget}`);
}

/**
 * An npm tarball holds everything in `package/`. That folder is stripped before the members are
 * checked, so that a link which leaves it counts as leaving the artifact.
 */
function stripNpmTopFolder(members: ArchiveMember[]): ArchiveMember[] {
  const isNpmTarball = members.every(([name]) => NPM_TOP_FOLDER.test(name));
  if (!isNpmTarball) return members;
  return members.map(([name, file]) => [name.replace(NPM_TOP_FOLDER, ''), file]);
}
