// The record in `outDir` of which artifacts there are ours.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { groupBy } from '../../control/memoize.ts';
import { renameAtomically } from '../../disk/operations.ts';
import {
  checkShape,
  compareText,
  formatJson,
  parseJson,
  sortedRecord,
  type Source,
} from '../../encoding/json.ts';
import { ARTIFACTS_RECORD, isArtifactPath } from '../../model/file-tree.ts';
import type { Scratch } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { withFolderLock } from './folder-lock.ts';

const makerSchema = v.object({
  /** The name in the project's manifest. */
  package: v.optional(v.string()),
  /** Each `file` is relative to the bundler's folder, and each `source` to the project's. */
  entries: v.array(v.object({ file: v.string(), source: v.string() })),
});

/** The build that made an artifact. */
export type Maker = v.InferOutput<typeof makerSchema>;

export interface ArtifactOwner {
  /** The bundler's folder that the artifact was made from, relative to `outDir`. */
  folder: string;
  /** A record that an older release wrote does not have this. */
  maker: Maker | undefined;
}

/** The owner of each artifact, by the artifact's path in `outDir`. */
export type ArtifactOwners = Map<string, ArtifactOwner>;

const recordSchema = v.object({
  version: v.literal(1),
  artifacts: v.record(v.string(), v.string()),
  builds: v.optional(v.array(v.object({ maker: makerSchema, artifacts: v.array(v.string()) }))),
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
  const { artifacts, builds = [] } = checkShape(recordSchema, parseJson(source), source);
  const makers = new Map(
    builds.flatMap((build) => build.artifacts.map((path) => [path, build.maker] as const)),
  );
  return new Map(
    Object.entries(artifacts)
      .filter(([path]) => isArtifactPath(path))
      .map(([path, folder]) => [path, { folder, maker: makers.get(path) }]),
  );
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
    writeFileSync(stagedPath, formatOwners(owners));
    renameAtomically(stagedPath, join(outDir, ARTIFACTS_RECORD));
  });
}

function formatOwners(owners: ArtifactOwners): string {
  const artifacts = sortedRecord(new Map([...owners].map(([path, { folder }]) => [path, folder])));
  const pathsByMaker = groupBy(
    [...owners.keys()].toSorted(compareText),
    (path) => owners.get(path)?.maker,
  );
  const builds = [...pathsByMaker].flatMap(([maker, paths]) =>
    maker ? { maker, artifacts: paths } : [],
  );
  return formatJson({ version: 1, artifacts, builds });
}
