// The record in a bundler's output folder of which files there are ours.
import { join } from 'node:path';
import * as v from 'valibot';
import {
  checkShape,
  compareText,
  formatJson,
  parseJson,
  type Source,
} from '../../encoding/json.ts';
import { isArtifactPath, OUTPUT_RECORD } from '../../model/file-tree.ts';
import { readText } from '../../project/disk.ts';

const recordSchema = v.object({ version: v.literal(1), files: v.array(v.string()) });

/** Reads the paths in `dir` that an earlier build wrote. A folder stands for all that it holds. */
export function readRecord(dir: string): string[] {
  const file = join(dir, OUTPUT_RECORD);
  const text = readText(file);
  // A bundler that is killed, or finds the disk full, leaves an empty file.
  if (!text) return [];
  const source: Source = {
    file,
    text,
    code: 'UNSAFE_OUTPUT',
    hint: `Delete ${dir}, and build again.`,
  };
  const { files } = checkShape(recordSchema, parseJson(source), source);
  return files.filter(isArtifactPath);
}

/** The text of a record that lists `paths`. */
export function formatRecord(paths: Iterable<string>): string {
  return formatJson({ version: 1, files: [...new Set(paths)].toSorted(compareText) });
}
