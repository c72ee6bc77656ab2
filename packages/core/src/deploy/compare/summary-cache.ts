// With these summaries, a build whose packages have not changed reads none of their code.
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markUsed } from '../../cache/cache.ts';
import { memoize } from '../../control/memoize.ts';
import { renameAtomically } from '../../disk/operations.ts';
import { fingerprint } from '../../encoding/digest.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { fileSignature } from '../../project/signature.ts';
import { SCAN_VERSION } from '../../trace/scan/scan-cache.ts';
import type { Summary } from './installed-code.ts';

/** Raise this whenever the same packages would give another summary. */
const SUMMARY_VERSION = 4;

export interface SummaryCache {
  get(key: string): Summary | undefined;
  /** `files` are those that were read for it, the entry first. */
  set(key: string, summary: Summary, files: string[]): void;
  save(): void;
}

interface StoredSummary {
  summary: Summary;
  /** The lockfile, the entry and the manifest of each package that was read, with signatures. */
  stamps: [path: string, signature: string][];
}

export function openSummaryCache({ cacheDir, project, scratch }: Context): SummaryCache {
  const dir =
    cacheDir &&
    join(cacheDir, `facts-loads-${SUMMARY_VERSION}-${SCAN_VERSION}`, fingerprint([project.dir]));
  const stored = new Map(dir ? readSummaries(dir) : []);
  const signatureOf = memoize(readSignature);
  const isCurrent = ({ stamps }: StoredSummary): boolean =>
    stamps.every(([path, signature]) => signatureOf(path) === signature);
  // A package that is added may answer a load that led to nothing before.
  const installRecord = project.lockfilePath ?? project.manifestFile;
  let hasChanged = false;

  return {
    get(key) {
      const storedSummary = stored.get(key);
      return storedSummary && isCurrent(storedSummary) ? storedSummary.summary : undefined;
    },
    set(key, summary, files) {
      if (!dir) return;
      const stamps = [installRecord, ...listStampedFiles(files)].map(
        (path): StoredSummary['stamps'][number] => [path, signatureOf(path)],
      );
      stored.set(key, { summary, stamps });
      hasChanged = true;
    },
    save() {
      if (!dir || !hasChanged) return;
      const json = JSON.stringify([...stored].filter(([, summary]) => isCurrent(summary)));
      mkdirSync(dir, { recursive: true });
      // The file is replaced by a rename, so that another build never reads half of it.
      const temporaryFile = join(scratch.folder(dir), 'data');
      writeFileSync(temporaryFile, `${fingerprint([json])}\n${json}`);
      renameAtomically(temporaryFile, join(dir, 'data'));
    },
  };
}

/** An install that changes a package writes its package.json anew. */
function listStampedFiles(files: string[]): string[] {
  const packageDirs = new Set(files.flatMap((file) => packageDirOf(file) ?? []));
  return [...files.slice(0, 1), ...[...packageDirs].map((dir) => join(dir, 'package.json'))];
}

function readSignature(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? fileSignature(stats) : '';
}

/** Gives nothing if the file is missing or damaged. */
function readSummaries(dir: string): [string, StoredSummary][] {
  const [checksum, json = ''] = (readText(join(dir, 'data')) ?? '').split('\n');
  markUsed(dir);
  return checksum === fingerprint([json]) ? JSON.parse(json) : [];
}
