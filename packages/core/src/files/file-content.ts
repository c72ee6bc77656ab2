// The content, size, mode and signature of a tree's file, whether it is in memory or on disk.
import { readFileSync, statSync, type Stats } from 'node:fs';
import { crc32 } from 'node:zlib';
import { fingerprint } from '../encoding/digest.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { MODULES, type ArtifactFile } from '../model/file-tree.ts';
import { looksExecutable } from './file-start.ts';
import {
  ensureSnapshot,
  hasExecuteBits,
  type SourceFile,
  type SourceSnapshot,
} from './source-snapshot.ts';

export type RegularFile = Exclude<ArtifactFile, { link: string }>;

/** Below this size, a file outside node_modules is identified by its content and not its stats. */
const HASHED_SIZE_LIMIT = 16 * 2 ** 20;

export function readContent(file: RegularFile): Buffer {
  if (!('source' in file)) return Buffer.from(file.content);
  // Whatever the caller concludes from the content holds only for the file as it is now. The
  // snapshot lets `checkUnchanged` notice a later edit.
  ensureSnapshot(file);
  return readFileSync(file.source);
}

export function sizeOf(file: ArtifactFile): number {
  if ('link' in file) return 0;
  return 'source' in file ? ensureSnapshot(file).size : Buffer.byteLength(file.content);
}

/** A file's mode in an artifact is 0755 or 0644, whatever the umask and the source's exact mode. */
export function modeOf(file: RegularFile): number {
  const isExecutable = file.executable ?? ('source' in file && isExecutableOnDisk(file));
  return isExecutable ? 0o755 : 0o644;
}

function isExecutableOnDisk(file: SourceFile): boolean {
  const snapshot = ensureSnapshot(file);
  snapshot.executable ??= looksExecutable(file.source);
  return snapshot.executable;
}

/** Changes with the file's mode. A mode that follows from the content is not worth reading here. */
export function modeSignatureOf(file: RegularFile): number | string {
  const followsFromContent = file.executable === undefined && !hasExecuteBits();
  return followsFromContent ? 'by content' : modeOf(file);
}

/** A text that changes whenever the file's content does. `path` is its path in the artifact. */
export function signatureOf(path: string, file: RegularFile): string {
  if (!('source' in file)) return fingerprint([readContent(file)]);
  const snapshot = ensureSnapshot(file);
  // A bundler rewrites its files on every build, so their stats change when their content does not.
  const mayBeRewritten = !path.includes(MODULES) && snapshot.size < HASHED_SIZE_LIMIT;
  const canUseStats = !mayBeRewritten && snapshot.settlesAt <= Date.now();
  if (canUseStats) return snapshot.signature;
  snapshot.digest ??= fingerprint([readContent(file)]);
  return snapshot.digest;
}

/**
 * Refuses a file that has changed since it was traced, verified and stamped. Call this after the
 * file has been read for packing. `readPackedCrc` returns the CRC-32 of the bytes that were packed.
 */
export function checkUnchanged(file: SourceFile, readPackedCrc: () => number): void {
  const snapshot = ensureSnapshot(file);
  const stats = statSync(file.source, { throwIfNoEntry: false });
  if (!stats) throw createChangedWhilePackedError(file.source);
  if (hasSameStats(snapshot, stats)) return;
  // Another output of the bundler may have written the same bytes again.
  if (hasSameContent(file, snapshot, readPackedCrc)) return;
  throw createChangedWhilePackedError(file.source);
}

export function createChangedWhilePackedError(file: string | undefined): PackageSplitterError {
  return new PackageSplitterError('IO_FAILED', 'The file changed while it was being packed.', {
    file,
    hint: 'Build again once nothing writes to it, or leave it out with `exclude`.',
  });
}

/** The ctime is ignored: an install elsewhere changes it by linking the file from its store. */
function hasSameStats(snapshot: SourceSnapshot, { size, mtimeMs, ino }: Stats): boolean {
  return size === snapshot.size && mtimeMs === snapshot.mtimeMs && ino === snapshot.ino;
}

/** Whether the file still has the content of its snapshot, and that content is what was packed. */
function hasSameContent(
  file: SourceFile,
  { digest }: SourceSnapshot,
  readPackedCrc: () => number,
): boolean {
  if (digest === undefined) return false;
  const content = readFileSync(file.source);
  return fingerprint([content]) === digest && crc32(content) === readPackedCrc();
}
