import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { manifestAt, packageOfPath } from '../files/packages-in-tree.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import { declaredEdges } from '../npm/graph.ts';
import type { Platform } from '../npm/platform.ts';
import type { TreeResolver } from './resolve/tree-resolver.ts';
import { isNative, isRuntimeFile, isScript, withoutForeignBinaries } from './runtime-files.ts';
import { indexPackageNames, type Scanner } from './scan/scanner.ts';
import { CERTAINTY, type ScriptScan } from './scan/script-scan.ts';

/** The files that have been reached so far, and the scripts among them that are still to be read. */
export interface ReachedFiles {
  reasons: Map<string, FileReason>;
  /** Keeps a file. A script is read unless `read` says otherwise; then also if its name is no script's. */
  keep(path: string, why: FileReason, certainty?: number, read?: boolean): void;
  /** Keeps those of `paths` that could be needed at run time. They lie below `base`. */
  keepAmong(paths: string[], base: string, why: FileReason): void;
  /** Keeps all the runtime files of the package in `dir`. */
  keepPackage(dir: string, why: FileReason): void;
  /** Calls `follow` for each script, and again whenever it is found to load more surely. */
  run(follow: (path: string, facts: ScriptScan, certainty: number) => void): Promise<void>;
}

export function createReachedFiles(
  tree: FileTree,
  resolver: TreeResolver,
  scanner: Scanner,
  target: Platform,
): ReachedFiles {
  const reasons = new Map<string, FileReason>();
  const certainties = new Map<string, number>();
  const folders = new Set<string>();
  const whole = new Set<string>();
  const extensions = new Map<string, Set<string>>();
  /** Files that were passed over, and are looked at again if the package turns out to name their kind. */
  const passedOver: { path: string; base: string; why: FileReason }[] = [];
  let queue: { path: string; certainty: number; facts: ScriptScan | Promise<ScriptScan> }[] = [];

  const namesIn = memoize((dir: string) => {
    const manifest = manifestAt(tree, dir || '.') ?? {};
    return indexPackageNames([
      ...declaredEdges(manifest).map(({ name }) => name),
      ...(dir && manifest.name ? [manifest.name] : []),
    ]);
  });
  const wanted = (path: string, base: string): boolean =>
    isRuntimeFile(path.slice(base.length + 1), extensions.get(packageOfPath(path)));

  function keep(
    path: string,
    why: FileReason,
    certainty: number = CERTAINTY.guarded,
    read = isScript(path),
  ): void {
    const file = tree.get(path);
    if (!file) return;
    if (!reasons.has(path)) {
      reasons.set(path, why);
      enterFolder(posix.dirname(path), path);
    }
    if (!read || 'link' in file || (certainties.get(path) ?? -1) >= certainty) return;
    certainties.set(path, certainty);
    const facts = scanner.scan(path, file, namesIn(packageOfPath(path)));
    // A failure is thrown when its turn comes, not as an unhandled rejection before.
    if (facts instanceof Promise) facts.catch(() => undefined);
    queue.push({ path, certainty, facts });
  }

  /** Node reads every package.json above a file, for `type`, `exports` and `imports`. */
  function enterFolder(dir: string, from: string): void {
    if (dir === '.' || folders.has(dir)) return;
    folders.add(dir);
    keep(`${dir}/package.json`, { reason: 'manifest', from });
    if (packageOfPath(`${dir}/`) === dir) enterPackage(dir, from);
    else enterFolder(posix.dirname(dir), from);
  }

  /** Native code is found in too many ways to follow, and what it links to in none. */
  function enterPackage(dir: string, from: string): void {
    const why = { reason: 'native', from } as const;
    keepAmong(resolver.filesOf(dir).filter(isNative), dir, why);
    for (const name of Object.keys(manifestAt(tree, dir)?.optionalDependencies ?? {})) {
      const other = resolver.findPackage(dir, name);
      const { os, cpu } = manifestAt(tree, other ?? '') ?? {};
      if (other !== undefined && (os || cpu)) keepPackage(other, why);
    }
    // A generated folder, such as `.prisma`, has no manifest to say what it holds.
    if (posix.basename(dir).startsWith('.')) keepPackage(dir, { reason: 'uncertain', from });
  }

  function keepAmong(paths: string[], base: string, why: FileReason): void {
    for (const path of withoutForeignBinaries(tree, paths, target)) {
      if (wanted(path, base)) keep(path, why);
      else passedOver.push({ path, base, why });
    }
  }

  function keepPackage(dir: string, why: FileReason): void {
    if (dir === '' || whole.has(dir)) return;
    whole.add(dir);
    keepAmong(resolver.filesOf(dir), dir, why);
  }

  async function run(follow: Parameters<ReachedFiles['run']>[0]): Promise<void> {
    while (queue.length > 0) {
      // In a fixed order, so that the same reason is given for a file on every build.
      for (const { path, certainty, facts: promised } of queue) {
        const facts = promised instanceof Promise ? await promised : promised;
        const owner = packageOfPath(path);
        for (const one of facts.extensions)
          extensions.set(owner, (extensions.get(owner) ?? new Set<string>()).add(one));
        follow(path, facts, certainty);
      }
      queue = [];
      for (const { path, base, why } of passedOver) if (wanted(path, base)) keep(path, why);
    }
  }

  return { reasons, keep, keepAmong, keepPackage, run };
}
