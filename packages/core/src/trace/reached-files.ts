import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import type { RegularFile } from '../files/file-content.ts';
import { packageOfPath } from '../files/packages-in-tree.ts';
import { inModules, type FileTree } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import type { Platform } from '../npm/platform.ts';
import { namesKnownTo } from './file-owner.ts';
import { findPlatformPackages } from './platform-packages.ts';
import type { TreeResolver } from './resolve/tree-resolver.ts';
import {
  isNative,
  isProgram,
  isRuntimeFile,
  isScript,
  isTypeScript,
  withoutForeignBinaries,
} from './runtime-files.ts';
import type { Scanner } from './scan/scanner.ts';
import { CERTAINTY, type ScriptScan } from './scan/script-scan.ts';

export interface ReachedScript {
  path: string;
  scan: ScriptScan;
  /** How surely the script is loaded when an entry is. */
  certainty: number;
}

type QueuedScript = Omit<ReachedScript, 'scan'> & { scan: ScriptScan | Promise<ScriptScan> };

/** The files that a trace has reached so far, and the scripts that it has yet to follow. */
export class ReachedFiles {
  /** Every file that is kept, with the first reason that was given for it. */
  readonly reasons = new Map<string, FileReason>();

  readonly #tree: FileTree;
  readonly #resolver: TreeResolver;
  readonly #scanner: Scanner;
  readonly #target: Platform;

  #queue: QueuedScript[] = [];
  /** The highest certainty with which each script has been queued. */
  readonly #certainties = new Map<string, number>();
  readonly #enteredFolders = new Set<string>();
  readonly #wholePackages = new Set<string>();
  /** These do not ship even if a load leads to them, since the target does not take that branch. */
  readonly #foreignBinaries = new Set<string>();
  /** The seldom read extensions, such as `.d.ts`, that each package's scripts have named so far. */
  readonly #extensionsByPackage = new Map<string, Set<string>>();
  /** The files that seemed unneeded. A script that is followed later may name their extension. */
  readonly #skippedFiles: { path: string; baseDir: string; why: FileReason }[] = [];
  readonly #packageNamesOf = memoize((dir: string) => namesKnownTo(this.#tree, dir));

  constructor(tree: FileTree, resolver: TreeResolver, scanner: Scanner, target: Platform) {
    this.#tree = tree;
    this.#resolver = resolver;
    this.#scanner = scanner;
    this.#target = target;
  }

  /** Keeps a file that is certain to be run, and follows it whatever its extension is. */
  keepEntry(path: string): void {
    this.keep(path, { reason: 'bundle' }, CERTAINTY.always, true);
  }

  /** Keeps a file, if the tree has it. If it runs as a script, it is queued to be followed too. */
  keep(
    path: string,
    why: FileReason,
    certainty: number = CERTAINTY.guarded,
    runsAsScript = this.#isRunnable(path),
  ): void {
    const file = this.#tree.get(path);
    if (!file || this.#foreignBinaries.has(path)) return;
    // A link in `.bin` stays for as long as its program does.
    if ('link' in file && path.includes('/.bin/'))
      return this.keep(posix.join(path, '..', file.link), why, certainty);
    if (!this.reasons.has(path)) {
      this.reasons.set(path, why);
      this.#enterFolder(posix.dirname(path), path);
    }
    if (!runsAsScript || 'link' in file) return;
    const earlierCertainty = this.#certainties.get(path);
    if (earlierCertainty !== undefined && earlierCertainty >= certainty) return;

    this.#certainties.set(path, certainty);
    const scan = this.#scanFile(path, file);
    // A failed scan throws when its turn comes. Until then it must not be an unhandled rejection.
    if (scan instanceof Promise) scan.catch(() => undefined);
    this.#queue.push({ path, certainty, scan });
  }

  /** Scans a file without keeping it. Gives `undefined` for one that is no script. */
  async scan(path: string): Promise<ScriptScan | undefined> {
    const file = this.#tree.get(path);
    return file && !('link' in file) && this.#isRunnable(path)
      ? this.#scanFile(path, file)
      : undefined;
  }

  hasScriptsToFollow(): boolean {
    return this.#queue.length > 0;
  }

  /** Keeps those of `paths` that could be needed at run time. They all lie below `baseDir`. */
  keepRuntimeFiles(paths: string[], baseDir: string, why: FileReason): void {
    for (const path of withoutForeignBinaries(this.#tree, paths, this.#target)) {
      if (this.#mayBeNeeded(path, baseDir)) this.keep(path, why);
      else this.#skippedFiles.push({ path, baseDir, why });
    }
  }

  /** Keeps all the runtime files of the package in `dir`. For the app (`''`), this does nothing. */
  keepPackage(dir: string, why: FileReason): void {
    if (dir === '' || this.#wholePackages.has(dir)) return;
    this.#wholePackages.add(dir);
    this.keepRuntimeFiles(this.#resolver.filesOf(dir), dir, why);
  }

  /**
   * Calls `follow` for each script that is kept, including those that `follow` itself keeps. A
   * script is followed again whenever it is kept with a higher certainty.
   */
  async forEachScript(follow: (script: ReachedScript) => void): Promise<void> {
    while (this.#queue.length > 0) {
      // The queue grows during this loop. Scans are awaited in the queue's order, not as they
      // finish, so that a file gets the same reason on every build.
      for (const { path, certainty, scan: queuedScan } of this.#queue) {
        const scan = queuedScan instanceof Promise ? await queuedScan : queuedScan;
        this.#addExtensions(packageOfPath(path), scan.extensions);
        follow({ path, scan, certainty });
      }
      this.#queue = [];
      for (const { path, baseDir, why } of this.#skippedFiles) {
        if (this.#mayBeNeeded(path, baseDir)) this.keep(path, why);
      }
    }
  }

  #scanFile(path: string, file: RegularFile): ScriptScan | Promise<ScriptScan> {
    return this.#scanner.scan(path, file, this.#packageNamesOf(packageOfPath(path)));
  }

  #isRunnable(path: string): boolean {
    if (isScript(path) || this.#certainties.has(path)) return true;
    const file = this.#tree.get(path);
    // Node runs an app's TypeScript itself, but never that in node_modules.
    return (
      file !== undefined && (isProgram(path, file) || (!inModules(path) && isTypeScript(path)))
    );
  }

  /** Keeps each package.json above a file. Node reads them for `type`, `exports` and `imports`. */
  #enterFolder(dir: string, from: string): void {
    if (dir === '.' || this.#enteredFolders.has(dir)) return;
    this.#enteredFolders.add(dir);
    this.keep(`${dir}/package.json`, { reason: 'manifest', from });
    const isPackageRoot = packageOfPath(`${dir}/`) === dir;
    if (isPackageRoot) this.#enterPackage(dir, from);
    else this.#enterFolder(posix.dirname(dir), from);
  }

  /**
   * Keeps a package's native code, and its optional packages that are made for a platform. Code
   * finds its addons in too many ways to follow, and the libraries that they link to are not named.
   */
  #enterPackage(dir: string, from: string): void {
    const why: FileReason = { reason: 'native', from };
    this.keepRuntimeFiles(this.#resolver.filesOf(dir).filter(isNative), dir, why);
    const { dirs, foreignBinaries } = findPlatformPackages(
      this.#tree,
      this.#resolver,
      dir,
      this.#target,
    );
    for (const path of foreignBinaries) this.#foreignBinaries.add(path);
    for (const platformDir of dirs) this.keepPackage(platformDir, why);
    // A generated folder, such as `.prisma`, has no manifest to say what it holds.
    if (posix.basename(dir).startsWith('.')) this.keepPackage(dir, { reason: 'uncertain', from });
  }

  /** The app's own files are never judged by their names. */
  #mayBeNeeded(path: string, baseDir: string): boolean {
    if (!inModules(path)) return true;
    const packageDir = packageOfPath(path);
    const innerDir = baseDir.length > packageDir.length ? baseDir : packageDir;
    return isRuntimeFile(
      path.slice(innerDir.length + 1),
      this.#extensionsByPackage.get(packageDir),
    );
  }

  #addExtensions(packageDir: string, extensions: string[]): void {
    for (const extension of extensions) {
      const namedExtensions = this.#extensionsByPackage.get(packageDir) ?? new Set<string>();
      this.#extensionsByPackage.set(packageDir, namedExtensions.add(extension));
    }
  }
}
