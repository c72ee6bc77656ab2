import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markUsed } from '../../cache/cache.ts';
import { lazy } from '../../control/memoize.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { contentOf, signatureOf, type RegularFile } from '../../files/file-content.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import type { ScriptScan } from './script-scan.ts';
import { skim } from './skim.ts';

/** Analyses each script once, for all artifacts and for later builds. */
export interface Scanner {
  scan(path: string, file: RegularFile, names: PackageNames): ScriptScan | Promise<ScriptScan>;
  save(): void;
}

/** The packages that a script's strings may stand for. */
export interface PackageNames {
  all: ReadonlySet<string>;
  key: string;
}

export function indexPackageNames(list: string[]): PackageNames {
  return { all: new Set(list), key: fingerprint(list.toSorted()).slice(0, 8) };
}

/** Raise it whenever analysis finds something else in the same code. */
const FACTS_VERSION = 2;
const MOST_KEPT = 20_000;
/** Enough to keep the parser's threads busy, and few enough that syntax trees do not pile up. */
const AT_ONCE = 8;

export function openScanner({
  cacheDir,
  project,
  scratch,
}: Pick<Context, 'cacheDir' | 'scratch'> & { project: { dir: string } }): Scanner {
  const entry = cacheDir && join(cacheDir, `facts-${FACTS_VERSION}`, fingerprint([project.dir]));
  const stored = new Map(entry ? readStored(entry) : []);
  const used = new Map<string, ScriptScan>();
  const pending = new Map<string, ScriptScan | Promise<ScriptScan>>();
  const parser = lazy(() => import('./parse-script.ts'));
  const waiting: (() => void)[] = [];
  let running = 0;

  async function run(
    key: string,
    path: string,
    code: string,
    names: PackageNames,
  ): Promise<ScriptScan> {
    const { parseScript } = await parser();
    if (running++ >= AT_ONCE) await new Promise<void>((start) => waiting.push(start));
    try {
      const facts = await parseScript(path, code, names.all);
      used.set(key, facts);
      return facts;
    } finally {
      running--;
      waiting.pop()?.();
    }
  }

  return {
    scan(path, file, names) {
      const key = `${signatureOf(path, file)} ${names.key} ${path.slice(-4)}`;
      const known = used.get(key) ?? stored.get(key);
      if (known) used.set(key, known);
      const started = known ?? pending.get(key);
      if (started) return started;

      const code = contentOf(file).toString();
      const skimmed = skim(code, names.all);
      if (skimmed) used.set(key, skimmed);
      const facts = skimmed ?? run(key, path, code, names);
      pending.set(key, facts);
      return facts;
    },
    save() {
      if (!entry || pending.size === 0) return;
      const older = [...stored].filter(([key]) => !used.has(key));
      const text = JSON.stringify([...used, ...older.slice(0, Math.max(0, MOST_KEPT - used.size))]);
      mkdirSync(entry, { recursive: true });
      const aside = join(scratch.folder(entry), 'data');
      writeFileSync(aside, `${fingerprint([text])}\n${text}`);
      renameSync(aside, join(entry, 'data'));
    },
  };
}

function readStored(entry: string): [string, ScriptScan][] {
  const [check, text = ''] = (readText(join(entry, 'data')) ?? '').split('\n');
  markUsed(entry);
  return check === fingerprint([text]) ? JSON.parse(text) : [];
}
