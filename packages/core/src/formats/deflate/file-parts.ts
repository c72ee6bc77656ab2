import type { DeflateTask } from '@package-splitter/runtime/deflate/deflate-blocks';
import { sizeOf, type RegularFile } from '../../files/file-content.ts';

/** The part of a file that is deflated as one block. */
export interface FilePart {
  task: DeflateTask;
  /** The hash of the part's content, once the task has run. */
  hash?: string | undefined;
}

const BLOCK_SIZE = 1 << 20;
/** What opening a file and setting up zlib cost, in bytes of content. */
const FILE_COST = 2048;

export function splitIntoParts(file: RegularFile): FilePart[] {
  const content = 'content' in file ? Buffer.from(file.content) : undefined;
  const size = content?.length ?? sizeOf(file);
  const parts: FilePart[] = [];
  for (let start = 0; start < size; start += BLOCK_SIZE) {
    const length = Math.min(BLOCK_SIZE, size - start);
    // The bytes are copied, because posting a view to a thread copies all the memory behind it.
    const task =
      'source' in file
        ? { source: file.source, start, length }
        : { content: new Uint8Array(content?.subarray(start, start + length) ?? []) };
    parts.push({ task });
  }
  return parts;
}

/** Groups parts, in order, into batches that each take about as long as one full block. */
export function groupIntoBatches(parts: FilePart[]): FilePart[][] {
  const batches: FilePart[][] = [];
  let roomInBatch = 0;
  for (const part of parts) {
    if (roomInBatch <= 0) {
      batches.push([]);
      roomInBatch = BLOCK_SIZE;
    }
    batches.at(-1)?.push(part);
    roomInBatch -= FILE_COST + lengthOf(part.task);
  }
  return batches;
}

function lengthOf(task: DeflateTask): number {
  return 'content' in task ? task.content.length : task.length;
}
