import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import type { Context } from '../model/context.ts';
import { ARTIFACTS_RECORD, fileConflict, isArtifactPath } from '../model/file-tree.ts';
import { checkShape, formatJson, parseJson, sortedRecord, type Source } from '../model/json.ts';
import { ifPresent, readText, relativePath } from '../project/disk.ts';
import { notOurs, passesLink } from './guard.ts';

/** Each artifact's path, and the bundler's folder that it was made from. */
const recordSchema = v.object({
  version: v.literal(1),
  artifacts: v.record(v.string(), v.string()),
});

/** The bundler's folder that each artifact was made from in this process. */
const madeHere = new Map<string, string>();

/**
 * Takes `paths` in `outDir` for the artifacts of one bundle. Gives a function that removes the
 * ones that the same bundle made before, and no longer does. Other bundles' artifacts are kept.
 */
export function claimArtifacts(
  context: Context,
  outDir: string,
  bundleDir: string,
  paths: string[],
): () => void {
  const owner = relativePath(outDir, bundleDir);
  const recorded = readArtifacts(outDir);
  for (const path of paths) {
    const target = join(outDir, path);
    const rival = madeHere.get(target);
    if (rival !== undefined && rival !== bundleDir && existsSync(rival) && existsSync(target)) {
      throw fileConflict(path, `the artifact of ${rival}`, `that of ${bundleDir}`);
    }
    if (passesLink(outDir, path) || (!recorded.has(path) && ifPresent(() => lstatSync(target))))
      throw notOurs(target);
    madeHere.set(target, bundleDir);
    recorded.set(path, owner);
  }
  // The record goes first, so that after a crash whatever was written is still known to be ours.
  writeArtifacts(context, outDir, recorded);
  return () => {
    const current = readArtifacts(outDir);
    for (const [path, from] of current) {
      const inUse = paths.some(
        (one) => `${one}/`.startsWith(`${path}/`) || path.startsWith(`${one}/`),
      );
      if (from !== owner || paths.includes(path)) continue;
      if (!inUse) removeOurs(outDir, path, true);
      current.delete(path);
    }
    writeArtifacts(context, outDir, current);
  };
}

/** Removes a path that we wrote, and the folders that this leaves empty. */
export function removeOurs(dir: string, path: string, recursive: boolean): void {
  if (passesLink(dir, path)) return;
  rmSync(join(dir, path), { force: true, recursive });
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    if (ifPresent(() => readdirSync(join(dir, folder)))?.length !== 0) return;
    rmdirSync(join(dir, folder));
  }
}

/** The artifacts that we have written to `outDir`, each with the folder that it was made from. */
export function readArtifacts(outDir: string): Map<string, string> {
  const file = join(outDir, ARTIFACTS_RECORD);
  const text = readText(file);
  if (text === undefined) return new Map();
  const source: Source = {
    file,
    text,
    code: 'UNSAFE_OUTPUT',
    hint: 'Delete it and the artifacts, and build again.',
  };
  const { artifacts } = checkShape(recordSchema, parseJson(source), source);
  return new Map(Object.entries(artifacts).filter(([path]) => isArtifactPath(path)));
}

function writeArtifacts(
  { scratch }: Context,
  outDir: string,
  artifacts: Map<string, string>,
): void {
  const text = formatJson({ version: 1, artifacts: sortedRecord(artifacts) });
  if (text === readText(join(outDir, ARTIFACTS_RECORD))) return;
  mkdirSync(outDir, { recursive: true });
  const aside = join(scratch.folder(outDir), ARTIFACTS_RECORD);
  writeFileSync(aside, text);
  renameSync(aside, join(outDir, ARTIFACTS_RECORD));
}
