// Makes an artifact's programs runnable, whichever system has checked them out or installed them.
import { posix } from 'node:path';
import { shortList, type Warning } from '../errors/errors.ts';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Platform } from '../npm/platform.ts';
import { isInBinFolder, replaceShimsWithLinks } from './bin-shims.ts';
import { binTargetsOf } from './entry-files.ts';
import { modeOf, readContent, type RegularFile } from './file-content.ts';
import { hasCrlfShebang, parseInterpreter, readStart } from './file-start.ts';
import { manifestAt } from './packages-in-tree.ts';

/** The program with which Lambda starts a custom runtime. */
const BOOTSTRAP = 'bootstrap';
const SHELL_SCRIPT_NAME = /\.(?:ba)?sh$|(?:^|\/)(?:bootstrap|bin\/[^./]+)$/;

/** Artifacts share their files, so each program is read once in a build. */
const runnableFiles = new WeakMap<RegularFile, RegularFile>();

/** `manifest` is the project's. The artifact's own may name other programs, or none. */
export function preparePrograms(tree: FileTree, manifest: Manifest, target: Platform): void {
  if (target.os === 'win32') return;
  replaceShimsWithLinks(tree);
  const binTargets = [manifest, manifestAt(tree, '.') ?? {}].flatMap(binTargetsOf);
  const ownPrograms = [BOOTSTRAP, ...binTargets.map((path) => posix.normalize(path))];
  for (const path of [...ownPrograms, ...listLinkedPrograms(tree)]) {
    const file = tree.get(path);
    if (!file || 'link' in file || file.executable === false) continue;
    const runnable = runnableFiles.get(file) ?? toRunnable(file);
    runnableFiles.set(file, runnable);
    tree.set(path, runnable);
  }
}

/** Warns of the app's shell scripts with CRLF, which git may have added on checking them out. */
export function findCrlfScriptWarnings(tree: FileTree, target: Platform): Warning[] {
  if (target.os === 'win32') return [];
  const paths: string[] = [];
  for (const [path, file] of tree) {
    if (path.includes(MODULES) || 'link' in file || !SHELL_SCRIPT_NAME.test(path)) continue;
    const start = readStart(file);
    // Unlike Node, a shell stumbles over the CR of every line, and not only of the first.
    if (isShellScript(start) && start.includes('\r\n')) paths.push(path);
  }
  if (paths.length === 0) return [];
  const message =
    `These shell scripts have CRLF line endings, and will not run on ${target.os}: ` +
    `${shortList(paths)}.\nFix: Give them "text eol=lf" in .gitattributes, and check them out ` +
    'again. If they are not needed, name them in exclude.';
  return [{ code: 'CRLF_SCRIPT', message }];
}

function listLinkedPrograms(tree: FileTree): string[] {
  const programs: string[] = [];
  for (const [path, file] of tree) {
    if ('link' in file && isInBinFolder(path)) programs.push(posix.join(path, '..', file.link));
  }
  return programs;
}

/** As npm does to a `bin`: sets the execute bit, and takes a CR off the `#!` line alone. */
function toRunnable(file: RegularFile): RegularFile {
  const start = readStart(file);
  if (hasCrlfShebang(start)) {
    const content = readContent(file);
    const crIndex = start.indexOf('\r\n');
    const parts = [content.subarray(0, crIndex), content.subarray(crIndex + 1)];
    return { content: Buffer.concat(parts), executable: true };
  }
  return modeOf(file) === 0o755 ? file : { ...file, executable: true };
}

function isShellScript(start: string): boolean {
  return /^(?:ba|da|z)?sh$/.test(parseInterpreter(start) ?? '');
}
