import { existsSync, lstatSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileConflict } from '../../model/file-tree.ts';
import type { Context, Scratch } from '../../project/context.ts';
import { ifPresent, relativePath } from '../../project/disk.ts';
import { readArtifacts, updateArtifacts } from './artifacts-record.ts';
import { notOurs, passesLink } from './guard.ts';

/** The bundler's folder that each artifact was made from in this process. */
const madeHere = new Map<string, string>();

/**
 * Takes `paths` in `outDir` for the artifacts of one bundle. Gives a function to call once they are
 * written. Unless `only` is set, it removes the ones that the same bundle made before, and no longer
 * does. Other bundles' artifacts are kept.
 */
export function claimArtifacts(
  { scratch, settings }: Context,
  outDir: string,
  bundleDir: string,
  paths: string[],
): () => void {
  const owner = relativePath(outDir, bundleDir);
  const isClaimed = (artifacts: Map<string, string>): boolean =>
    paths.every((path) => artifacts.get(path) === owner);
  scratch.sweep(outDir);
  for (const path of paths) {
    const target = join(outDir, path);
    const rival = madeHere.get(target);
    if (rival !== undefined && rival !== bundleDir && existsSync(rival) && existsSync(target)) {
      throw fileConflict(path, `the artifact of ${rival}`, `that of ${bundleDir}`);
    }
    if (passesLink(outDir, path)) throw notOurs(target);
    madeHere.set(target, bundleDir);
  }
  const before = readArtifacts(outDir);
  // The record goes first, so that after a crash whatever was written is still known to be ours.
  if (!isClaimed(before)) {
    updateArtifacts(scratch, outDir, (artifacts) => {
      for (const path of paths) {
        const target = join(outDir, path);
        if (!artifacts.has(path) && ifPresent(() => lstatSync(target))) throw notOurs(target);
        artifacts.set(path, owner);
      }
    });
  }
  const stale = [...before.keys()].filter(
    (path) => !settings.only && before.get(path) === owner && !paths.includes(path),
  );
  return () => {
    if (stale.length === 0 && isClaimed(readArtifacts(outDir))) return;
    updateArtifacts(scratch, outDir, (artifacts) => {
      for (const path of stale.filter((one) => artifacts.get(one) === owner)) {
        const inUse = paths.some((one) => one.startsWith(`${path}/`) || path.startsWith(`${one}/`));
        if (!inUse) removeOurs(scratch, outDir, path, true);
        artifacts.delete(path);
      }
      // A build running beside this one may have taken these for stale before they were written.
      for (const path of paths) artifacts.set(path, owner);
    });
  };
}

/** Removes a path that we wrote, and the folders that this leaves empty. */
export function removeOurs(scratch: Scratch, dir: string, path: string, recursive: boolean): void {
  if (passesLink(dir, path)) return;
  const target = join(dir, path);
  // Removing a folder takes many steps, and a kill among them would leave half an artifact.
  if (recursive) ifPresent(() => renameSync(target, join(scratch.folder(dir), 'old')));
  else rmSync(target, { force: true });
  if (dirname(path) !== '.') scratch.sweep(dirname(target));
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    if (ifPresent(() => readdirSync(join(dir, folder)))?.length !== 0) return;
    rmdirSync(join(dir, folder));
  }
}
