import { readSync } from 'node:fs';
import { withFile } from '../../project/disk.ts';

const PAGE_BYTES = 1 << 20;
const MAX_PAGES_HELD = 48;

/** Reads ranges of files a page at a time, for callers that mostly read neighbouring ranges. */
export class PagedReader {
  /** The pages in memory, oldest first. */
  readonly #pages = new Map<string, Buffer>();

  /** The result is shorter than `length` if the file ends early. */
  read(file: string, offset: number, length: number): Buffer {
    const startInPage = offset % PAGE_BYTES;
    const endInPage = startInPage + length;
    if (endInPage > PAGE_BYTES) return readRange(file, offset, length);
    return this.#readPage(file, offset - startInPage, endInPage).subarray(startInPage, endInPage);
  }

  #readPage(file: string, pageStart: number, bytesNeeded: number): Buffer {
    const key = `${pageStart} ${file}`;
    const heldPage = this.#pages.get(key);
    // A page is too short if the file has grown since the page was read.
    if (heldPage && heldPage.length >= bytesNeeded) return heldPage;

    this.#pages.delete(key);
    if (this.#pages.size >= MAX_PAGES_HELD) {
      const [oldestKey = ''] = this.#pages.keys();
      this.#pages.delete(oldestKey);
    }
    const page = readRange(file, pageStart, PAGE_BYTES);
    this.#pages.set(key, page);
    return page;
  }
}

function readRange(file: string, start: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  const bytesRead = withFile(file, 'r', (descriptor) =>
    readSync(descriptor, buffer, 0, length, start),
  );
  return buffer.subarray(0, bytesRead);
}
