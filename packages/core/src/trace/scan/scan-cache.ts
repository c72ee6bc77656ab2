import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markUsed } from '../../cache/cache.ts';
import { renameAtomically } from '../../disk/operations.ts';
import { fingerprint } from '../../encoding/digest.ts';
import type { Scratch } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import type { ScriptScan } from './script-scan.ts';

/** Raise this whenever a scan of the same code would give another result. */
export const SCAN_VERSION = 9;
/** Scans that a build did not use are kept only while the cache holds fewer than this. */
const MAX_STORED_SCANS = 20_000;
/** The file has two lines: a checksum of the second, and the scans as JSON. */
const DATA_FILE = 'data';

/** The scans of one project's scripts, kept on disk from one build to the next. */
export interface ScanCache {
  get(key: string): ScriptScan | undefined;
  set(key: string, scan: ScriptScan): void;
  save(): void;
}

/** Reads the project's stored scans. Without a `cacheDir`, the cache lives only in memory. */
export function openScanCache(
  cacheDir: string | undefined,
  projectDir: string,
  scratch: Scratch,
): ScanCache {
  const dir = cacheDir && join(cacheDir, `facts-${SCAN_VERSION}`, fingerprint([projectDir]));
  const storedScans = new Map(dir ? readScans(dir) : []);
  const usedScans = new Map<string, ScriptScan>();
  return {
    get(key) {
      const scan = usedScans.get(key) ?? storedScans.get(key);
      if (scan) usedScans.set(key, scan);
      return scan;
    },
    set(key, scan) {
      usedScans.set(key, scan);
    },
    save() {
      if (!dir) return;
      const unusedScans = [...storedScans].filter(([key]) => !usedScans.has(key));
      const room = Math.max(0, MAX_STORED_SCANS - usedScans.size);
      writeScans(dir, [...usedScans, ...unusedScans.slice(0, room)], scratch);
    },
  };
}

/** Gives no scans if the file is missing or damaged. */
function readScans(dir: string): [string, ScriptScan][] {
  const [checksum, json = ''] = (readText(join(dir, DATA_FILE)) ?? '').split('\n');
  markUsed(dir);
  return checksum === fingerprint([json]) ? JSON.parse(json) : [];
}

/** Replaces the file by a rename, so that another build never reads half of it. */
function writeScans(dir: string, scans: [string, ScriptScan][], scratch: Scratch): void {
  const json = JSON.stringify(scans);
  mkdirSync(dir, { recursive: true });
  const temporaryFile = join(scratch.folder(dir), DATA_FILE);
  writeFileSync(temporaryFile, `${fingerprint([json])}\n${json}`);
  renameAtomically(temporaryFile, join(dir, DATA_FILE));
}
