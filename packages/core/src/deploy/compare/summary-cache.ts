// With these summaries, a build whose packages have not changed reads none of their code.
import { mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markUsed } from '../../cache/cache.ts';
import { memoize } from '../../control/memoize.ts';
import { fingerprint } from '../../encoding/digest.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { fileSignature } from '../../project/signature.ts';
import { SCAN_VERSION } from '../../trace/scan/scan-cache.ts';
import type { Summary } from './installed-code.ts';

/** Raise this whenever the same packages would give another summary. */
const SUMMARY_VERSION = 2;

export interface SummaryCache {
  get(entry: string): Summary | undefined;
  set(entry: string, summary: Summary): void;
  save(): void;
}

interface StoredSummary {
  summary: Summary;
  /** The entry and the manifest of each package that was read, with their signatures. */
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
  let hasChanged = false;

  return {
    get(entry) {
      const storedSummary = stored.get(entry);
      return storedSummary && isCurrent(storedSummary) ? storedSummary.summary : undefined;
    },
    set(entry, summary) {
      if (!dir || stored.get(entry)?.summary === summary) return;
      const stamps = listStampedFiles(entry, summary).map(
        (path): StoredSummary['stamps'][number] => [path, signatureOf(path)],
      );
      stored.set(entry, { summary, stamps });
      hasChanged = true;
    },
    save() {
      if (!dir || !hasChanged) return;
      const json = JSON.stringify([...stored].filter(([, summary]) => isCurrent(summary)));
      mkdirSync(dir, { recursive: true });
      // The file is replaced by a rename, so that another build never reads half of it.
      const temporaryFile = join(scratch.folder(dir), 'data');
      writeFileSync(temporaryFile, `${fingerprint([json])}\n${json}`);
      renameSync(temporaryFile, join(dir, 'data'));
    },
  };
}

/** An install that changes a package writes its package.json anew. */
function listStampedFiles(entry: string, { loadedFiles }: Summary): string[] {
  const files = [entry, ...loadedFiles.map(({ target }) => target)];
  const packageDirs = new Set(files.flatMap((file) => packageDirOf(file) ?? []));
  return [entry, ...[...packageDirs].map((dir) => join(dir, 'package.json'))];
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
