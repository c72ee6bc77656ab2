// The record in a bundler's output folder of which files there are ours.
import { join } from 'node:path';
import * as v from 'valibot';
import { removeFile, renameAtomically } from '../../disk/operations.ts';
import {
  checkShape,
  compareText,
  formatJson,
  parseJson,
  type Source,
} from '../../encoding/json.ts';
import { isArtifactPath, OUTPUT_RECORD } from '../../model/file-tree.ts';
import type { Scratch } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { writeTree } from '../write-tree.ts';
import { withFolderLock } from './folder-lock.ts';

const externalSchema = v.object({
  request: v.string(),
  /** Relative to the repository's root. */
  importer: v.optional(v.string()),
  optional: v.boolean(),
  esm: v.boolean(),
});

const entrySchema = v.object({
  file: v.string(),
  /** `file`, with `[hash]` in place of each hash. */
  pattern: v.string(),
  /** The entry's own module, relative to the repository's root. */
  source: v.optional(v.string()),
  /** The name in the manifest of the project that built the entry. */
  package: v.optional(v.string()),
  type: v.picklist(['module', 'commonjs']),
  /** The emitted files that it can load. */
  files: v.array(v.string()),
  externals: v.array(externalSchema),
  provided: v.array(v.string()),
  forceInclude: v.array(v.string()),
  /** The paths that we wrote in the build that emitted it. */
  written: v.array(v.string()),
});

const recordSchema = v.object({
  version: v.literal(1),
  files: v.array(v.string()),
  entries: v.optional(v.array(entrySchema)),
});

/** An entry file in the folder, with what a later build must keep for it to run. */
export type RecordedEntry = v.InferOutput<typeof entrySchema>;

export interface OutputRecord {
  /** The paths that we wrote. A folder stands for all that it holds. */
  files: string[];
  entries: RecordedEntry[];
}

/** Reads the paths in `dir` that an earlier build wrote. */
export function readRecord(dir: string): string[] {
  return readOutputRecord(dir).files;
}

export function readOutputRecord(dir: string): OutputRecord {
  return parseOutputRecord(dir, readText(join(dir, OUTPUT_RECORD)));
}

/** A path that leads out of `dir` is ignored. */
export function parseOutputRecord(dir: string, text: string | undefined): OutputRecord {
  // A bundler that is killed, or finds the disk full, leaves an empty file.
  if (!text) return { files: [], entries: [] };
  const source: Source = {
    file: join(dir, OUTPUT_RECORD),
    text,
    code: 'UNSAFE_OUTPUT',
    hint: `Delete ${dir}, and build again.`,
  };
  const { files, entries = [] } = checkShape(recordSchema, parseJson(source), source);
  return {
    files: files.filter(isArtifactPath),
    entries: entries.filter((entry) => [entry.file, ...entry.files].every(isArtifactPath)),
  };
}

/** The text of a record that lists `paths` and `entries`. */
export function formatRecord(paths: Iterable<string>, entries: RecordedEntry[] = []): string {
  const files = [...new Set(paths)].toSorted(compareText);
  if (entries.length === 0) return formatJson({ version: 1, files });
  const sortedEntries = entries.toSorted((a, b) => compareText(a.file, b.file));
  return formatJson({ version: 1, files, entries: sortedEntries });
}

/**
 * Reads the record, lets `edit` change it, and writes it back, while no other process can. An edit
 * that changes nothing touches nothing, so that no watcher is set off.
 */
export function updateOutputRecord(
  scratch: Scratch,
  dir: string,
  edit: (record: OutputRecord) => OutputRecord,
): void {
  const file = join(dir, OUTPUT_RECORD);
  function editText(text: string | undefined): string | undefined {
    const { files, entries } = edit(parseOutputRecord(dir, text));
    return files.length > 0 ? formatRecord(files, entries) : undefined;
  }

  const oldText = readText(file);
  if (editText(oldText) === oldText) return;
  withFolderLock(dir, () => {
    const content = editText(readText(file));
    if (content === undefined) {
      removeFile(file);
      return;
    }
    const stagingDir = scratch.folder(dir);
    writeTree(new Map([[OUTPUT_RECORD, { content }]]), stagingDir);
    renameAtomically(join(stagingDir, OUTPUT_RECORD), file);
  });
}
