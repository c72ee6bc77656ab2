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

/** Each artifact's path, and the bundler's folder that it was made from. */
const recordSchema = v.object({
  version: v.literal(1),
  artifacts: v.record(v.string(), v.string()),
});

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

/** Has `change` edit the record, while no other process can. */
export function updateArtifacts(
  scratch: Scratch,
  outDir: string,
  change: (artifacts: Map<string, string>) => void,
): void {
  withFolderLock(outDir, () => {
    const artifacts = readArtifacts(outDir);
    change(artifacts);
    const aside = join(scratch.folder(outDir), ARTIFACTS_RECORD);
    writeFileSync(aside, formatJson({ version: 1, artifacts: sortedRecord(artifacts) }));
    renameSync(aside, join(outDir, ARTIFACTS_RECORD));
  });
}
