import { chmodSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { modeOf } from '../files/file-content.ts';
import type { Bundle } from '../model/bundle.ts';
import { inModules, MODULES, OUTPUT_RECORD, type FileTree } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';
import { checkOurs, holds } from './ownership/guard.ts';
import { removeOurs } from './ownership/out-dir.ts';
import { formatRecord, readRecord } from './ownership/record.ts';
import { writeFolder } from './write-folder.ts';
import { writeTree } from './write-tree.ts';

/** Makes the bundler's output folder hold `tree`, beside whatever else is there that is not ours. */
export async function writeInPlace(
  context: Context,
  bundle: Bundle,
  tree: FileTree,
): Promise<void> {
  const { dir } = bundle;
  context.scratch.sweep(dir);
  const emitted = new Set(bundle.files);
  const recorded = readRecord(dir);
  checkOurs(dir, tree, new Set([...recorded, ...emitted]));
  const modules: FileTree = new Map([...tree].filter(([path]) => inModules(path)));
  // With `preserveModules`, Rollup puts bundled libraries there. They alone need no writing.
  const replacesModules = [...modules.keys()].some((path) => !emitted.has(path));
  const others: FileTree = new Map(
    [...tree].filter(([path]) => !replacesModules || !inModules(path)),
  );
  const owned = [...others.keys()].filter((path) => !emitted.has(path));
  if (replacesModules) owned.push(MODULES);

  // The record goes first, so that after a crash whatever was written is still known to be ours.
  writeRecord(context, dir, [...recorded, ...owned]);
  if (replacesModules) await writeFolder(context, modules, join(dir, MODULES), MODULES);
  refreshFiles(context, dir, others);
  const keepsModules = replacesModules || modules.size > 0;
  for (const path of [...recorded, ...emitted]) {
    if (!tree.has(path) && !(path === MODULES && keepsModules))
      removeOurs(context.scratch, dir, path, path === MODULES);
  }
  writeRecord(context, dir, owned);
}

/** Writes `files` and leaves all else, for a rebuild that packs nothing. */
export function refreshInPlace(context: Context, dir: string, files: FileTree): void {
  const recorded = readRecord(dir);
  checkOurs(dir, files, new Set(recorded));
  writeRecord(context, dir, [...recorded, ...files.keys()]);
  refreshFiles(context, dir, files);
}

function writeRecord(context: Context, dir: string, paths: string[]): void {
  if (paths.length === 0) rmSync(join(dir, OUTPUT_RECORD), { force: true });
  else refreshFiles(context, dir, new Map([[OUTPUT_RECORD, { content: formatRecord(paths) }]]));
}

/** Files that are already right keep their times, so that whatever watches them stays still. */
function refreshFiles({ scratch }: Context, dir: string, files: FileTree): void {
  const changed: FileTree = new Map();
  for (const [path, file] of files) {
    if ('link' in file || !holds(join(dir, path), file)) changed.set(path, file);
    else chmodSync(join(dir, path), modeOf(file));
  }
  if (changed.size === 0) return;
  const aside = scratch.folder(dir);
  writeTree(changed, aside);
  for (const path of changed.keys()) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    renameSync(join(aside, path), join(dir, path));
  }
}
