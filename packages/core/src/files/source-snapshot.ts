import { statSync } from 'node:fs';
import { lazy } from '../control/memoize.ts';
import { fileSignature, timeResolutionOf } from '../project/signature.ts';

/** A file of a tree whose content is on disk. */
export interface SourceFile {
  source: string;
}

/** A source file as it was when this build first looked at it. */
export interface SourceSnapshot {
  size: number;
  mtimeMs: number;
  ino: number;
  /** Windows has no execute bits. There this is `undefined` until the content has been asked. */
  executable: boolean | undefined;
  /** The signature of its stats, which says nothing of its content until `settlesAt`. */
  signature: string;
  /** File times are coarse, so until this time the file could change and keep its signature. */
  settlesAt: number;
  /** The fingerprint of its content, once `signatureOf` has needed that. */
  digest: string | undefined;
}

/**
 * The keys are the entries of file trees. Each build makes new entries and shares them among its
 * artifacts, so each file is looked at once in a build.
 */
const snapshots = new WeakMap<SourceFile, SourceSnapshot>();

/** Returns the file's snapshot, and takes it now if this build has none yet. */
export function ensureSnapshot(file: SourceFile): SourceSnapshot {
  let snapshot = snapshots.get(file);
  if (!snapshot) {
    snapshot = readSnapshot(file.source);
    snapshots.set(file, snapshot);
  }
  return snapshot;
}

/** Asked once, because every file of a build comes this way. */
export const hasExecuteBits = lazy(() => process.platform !== 'win32');

function readSnapshot(path: string): SourceSnapshot {
  const stats = statSync(path);
  return {
    size: stats.size,
    mtimeMs: stats.mtimeMs,
    ino: stats.ino,
    executable: hasExecuteBits() ? (stats.mode & 0o111) !== 0 : undefined,
    signature: fileSignature(stats),
    settlesAt: stats.ctimeMs + timeResolutionOf(stats),
    digest: undefined,
  };
}
