// The table of archive formats. To add one, give it a folder beside zip/ and tar/ with a writer and
// a reader, and a row in ARCHIVE_FORMATS. The compiler asks for that row as soon as the `format`
// option has a new value.
import { lazy } from '../control/memoize.ts';
import type { ArtifactFile, FileTree } from '../model/file-tree.ts';
import type { Settings } from '../options/settings.ts';
import type { Compressor } from './deflate/compressor.ts';

/**
 * Yields the bytes of an archive, a piece at a time, from a tree that `compressor` has prepared.
 * The bytes may depend only on the tree's paths, modes and contents.
 */
export type ArchiveWriter = (tree: FileTree, compressor: Compressor) => Iterable<Uint8Array>;

/**
 * Reads the files and links of an archive into memory. The message of an error that it throws
 * completes the sentence "Cannot read the archive: …".
 */
export type ArchiveReader = (path: string) => Promise<ArchiveMember[]>;

/** A file or link under the name that the archive gives it, which has not been checked yet. */
export type ArchiveMember = [name: string, file: ArtifactFile];

export interface ArchiveFormat {
  /** What a message calls an archive of this format. */
  description: string;
  /** The ending that is added to an artifact's name. */
  extension: string;
  /** The bytes that every archive of this format starts with. */
  magic: Uint8Array;
  /** Whether AWS Lambda takes this format as a function's code, so that its size limit applies. */
  isLambdaUpload: boolean;
  /** A format's code is loaded on first use, because most builds need one format or none. */
  loadWriter(): Promise<ArchiveWriter>;
  loadReader(): Promise<ArchiveReader>;
}

type ArchiveFormatName = Exclude<Settings['format'], 'dir'>;

export const ARCHIVE_FORMATS: Record<ArchiveFormatName, ArchiveFormat> = {
  zip: {
    description: 'a zip',
    extension: '.zip',
    magic: Buffer.from('PK'),
    isLambdaUpload: true,
    loadWriter: lazy(async () => (await import('./zip/write-zip.ts')).writeZip),
    loadReader: lazy(async () => (await import('./zip/read-zip.ts')).readZip),
  },
  tgz: {
    description: 'a gzipped tarball',
    extension: '.tgz',
    magic: Uint8Array.of(0x1f, 0x8b),
    isLambdaUpload: false,
    loadWriter: lazy(async () => (await import('./tar/write-tgz.ts')).writeTgz),
    loadReader: lazy(async () => (await import('./tar/read-tgz.ts')).readTgz),
  },
};

/** The archive format that the settings ask for, or `undefined` if the artifact is a folder. */
export function archiveFormatOf({ format }: Settings): ArchiveFormat | undefined {
  return format === 'dir' ? undefined : ARCHIVE_FORMATS[format];
}
