import { readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { fingerprint } from '../encoding/digest.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { MODULES, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import { fileSignature, unsettledFor } from '../project/signature.ts';

export type RegularFile = Exclude<ArtifactFile, { link: string }>;

/** A source file as it was when this build first looked at it. */
interface Seen {
  size: number;
  mtimeMs: number;
  ino: number;
  executable: boolean;
  signature: string;
  settlesAt: number;
  digest: string | undefined;
}

/** Entries are made anew for each build and shared by its artifacts, so each is looked at once. */
const known = new WeakMap<object, Seen>();
/** Up to this size, a file outside node_modules is known by its content. */
const SMALL = 1 << 24;

function statsOf(file: { source: string }): Seen {
  let facts = known.get(file);
  if (!facts) {
    const stats = statSync(file.source);
    const { size, mode, mtimeMs, ino } = stats;
    facts = {
      size,
      mtimeMs,
      ino,
      digest: undefined,
      executable: (mode & 0o111) !== 0,
      signature: fileSignature(stats),
      settlesAt: stats.ctimeMs + unsettledFor(stats),
    };
    known.set(file, facts);
  }
  return facts;
}

export function contentOf(file: RegularFile): Buffer {
  if (!('source' in file)) return Buffer.from(file.content);
  // Whatever is concluded from the content holds only for the file as it is now.
  statsOf(file);
  return readFileSync(file.source);
}

/**
 * Refuses a file that is no longer the one that was traced, verified and stamped. Call it once the
 * file has been read. `packedCrc` gives the CRC-32 of what was read.
 */
export function checkUnchanged(file: { source: string }, packedCrc: () => number): void {
  const seen = statsOf(file);
  // Not the ctime, which an install elsewhere changes by linking the same file from its store.
  const now = statSync(file.source, { throwIfNoEntry: false });
  if (now?.size === seen.size && now.mtimeMs === seen.mtimeMs && now.ino === seen.ino) return;
  // Another output of the bundler may have written the same bytes again.
  const content = now && seen.digest !== undefined ? readFileSync(file.source) : undefined;
  if (content && fingerprint([content]) === seen.digest && crc32(content) === packedCrc()) return;
  throw changedWhilePacked(file.source);
}

export function changedWhilePacked(file: string | undefined): PackageSplitterError {
  return new PackageSplitterError('IO_FAILED', 'The file changed while it was being packed.', {
    file,
    hint: 'Build again once nothing writes to it, or leave it out with `exclude`.',
  });
}

export function sizeOf(file: ArtifactFile): number {
  if ('link' in file) return 0;
  return 'source' in file ? statsOf(file).size : Buffer.byteLength(file.content);
}

/** 0755 or 0644, whatever the umask and the mode of the source. */
export function modeOf(file: RegularFile): number {
  return (file.executable ?? ('source' in file && statsOf(file).executable)) ? 0o755 : 0o644;
}

/** Changes whenever the file's content does. `path` is where it goes. */
export function signatureOf(path: string, file: RegularFile): string {
  if (!('source' in file)) return fingerprint([contentOf(file)]);
  const seen = statsOf(file);
  // A bundler writes its files anew on every build, whether they have changed or not.
  const byContent = !path.includes(MODULES) && seen.size < SMALL;
  return byContent || seen.settlesAt > Date.now()
    ? (seen.digest ??= fingerprint([contentOf(file)]))
    : seen.signature;
}

/** Changes whenever what the tree would write does. Packages' files are not read for it. */
export async function treeSignature(tree: FileTree): Promise<string> {
  let settlesAt = 0;
  for (const [path, file] of tree) {
    if ('source' in file && path.includes(MODULES))
      settlesAt = Math.max(settlesAt, statsOf(file).settlesAt);
  }
  // Whatever is written until then is read after it, and whatever is written later changes a time.
  if (settlesAt > Date.now()) await setTimeout(Math.min(2000, settlesAt - Date.now()) + 1);
  const lines = [...tree].map(([path, file]) =>
    'link' in file
      ? `${path} -> ${file.link}`
      : `${path} ${modeOf(file)} ${signatureOf(path, file)}`,
  );
  return fingerprint([lines.join('\n')]);
}
