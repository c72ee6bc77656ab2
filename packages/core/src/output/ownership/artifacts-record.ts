// The record in `outDir` of which artifacts there are ours.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import {
  checkShape,
  formatJson,
  parseJson,
  sortedRecord,
  type Source,
} from '../../encoding/json.ts';
import { ARTIFACTS_RECORD, isArtifactPath } from '../../model/file-tree.ts';
import type { Scratch } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { withFolderLock } from './folder-lock.ts';

/** Maps each artifact to the bundler's folder that it was made from, both relative to `outDir`. */
export type ArtifactOwners = Map<string, string>;

const recordSchema = v.object({
  version: v.literal(1),
  artifacts: v.record(v.string(), v.string()),
});

/** Reads the record. A path in it that leads out of `outDir` is ignored. */
export function readArtifactOwners(outDir: string): ArtifactOwners {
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

/** Reads the record, lets `edit` change it, and writes it back, while no other process can. */
export function updateArtifactOwners(
  scratch: Scratch,
  outDir: string,
  edit: (owners: ArtifactOwners) => void,
): void {
  withFolderLock(outDir, () => {
    const owners = readArtifactOwners(outDir);
    edit(owners);
    const stagedPath = join(scratch.folder(outDir), ARTIFACTS_RECORD);
    writeFileSync(stagedPath, formatJson({ version: 1, artifacts: sortedRecord(owners) }));
    renameSync(stagedPath, join(outDir, ARTIFACTS_RECORD));
  });
}
