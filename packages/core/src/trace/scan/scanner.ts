import { lazy } from '../../control/memoize.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { readContent, signatureOf, type RegularFile } from '../../files/file-content.ts';
import type { Context } from '../../project/context.ts';
import { openScanCache } from './scan-cache.ts';
import type { ScriptOwner, ScriptScan } from './script-scan.ts';
import { skim } from './skim.ts';

/** Scans each script once, for all artifacts and for later builds. */
export interface Scanner {
  /** The result is a promise only where the script has to be parsed. */
  scan(path: string, file: RegularFile, names: PackageNames): ScriptScan | Promise<ScriptScan>;
  /** Stores the scans for later builds, if any of them is new. */
  save(): void;
}

export interface PackageNames extends ScriptOwner {
  /** A digest of the other fields. A scan depends on them, so this is part of its cache key. */
  key: string;
}

/** Enough to keep the parser's threads busy, and few enough that syntax trees do not pile up. */
const MAX_PARALLEL_PARSES = 8;

const MODULE_WORDS = /(?:^|[;}/])[ \t]*(?:import|export)(?:\s+[\w$]|\s*[{*"'])|\bimport\.meta\b/m;

export function openScanner({
  cacheDir,
  project,
  scratch,
}: Pick<Context, 'cacheDir' | 'scratch'> & { project: { dir: string } }): Scanner {
  const cache = openScanCache(cacheDir, project.dir, scratch);
  /** The scans that the cache lacked, including those that are still under way. */
  const newScans = new Map<string, ScriptScan | Promise<ScriptScan>>();
  const importParser = lazy(() => import('./parse-script.ts'));
  const runLimited = createLimiter(MAX_PARALLEL_PARSES);

  async function parseAndCache(key: string, path: string, code: string, names: PackageNames) {
    const { parseScript } = await importParser();
    return runLimited(async () => {
      const scan = markModule(await parseScript(path, code, names), code);
      cache.set(key, scan);
      return scan;
    });
  }

  return {
    scan(path, file, names) {
      // The end of the path is in the key because the extension changes how code is parsed.
      const key = `${signatureOf(path, file)} ${names.key} ${path.slice(-4)}`;
      const earlierScan = cache.get(key) ?? newScans.get(key);
      if (earlierScan) return earlierScan;

      const code = readContent(file).toString();
      // Skimming would take an import of types for a load.
      const skimmedScan = /\.[cm]?tsx?$/.test(path) ? undefined : skim(code, names);
      const markedScan = skimmedScan && markModule(skimmedScan, code);
      if (markedScan) cache.set(key, markedScan);
      const scan = markedScan ?? parseAndCache(key, path, code, names);
      newScans.set(key, scan);
      return scan;
    },
    save() {
      if (newScans.size > 0) cache.save();
    },
  };
}

export function indexPackageNames(names: string[], { isApp = false } = {}): PackageNames {
  const key = fingerprint([String(isApp), ...names.toSorted()]).slice(0, 8);
  return { all: new Set(names), isApp, key };
}

function markModule(scan: ScriptScan, code: string): ScriptScan {
  return MODULE_WORDS.test(code) ? { ...scan, mayBeModule: true } : scan;
}

/** Creates a function that runs at most `limit` tasks at once. The newest waiting task is next. */
function createLimiter(limit: number): <Result>(task: () => Promise<Result>) => Promise<Result> {
  const waitingTasks: (() => void)[] = [];
  let unfinishedCount = 0;
  return async (task) => {
    unfinishedCount++;
    if (unfinishedCount > limit) await new Promise<void>((start) => waitingTasks.push(start));
    try {
      return await task();
    } finally {
      unfinishedCount--;
      const startNextTask = waitingTasks.pop();
      startNextTask?.();
    }
  };
}
