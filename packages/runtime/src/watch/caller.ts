import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RunEvent } from './events.ts';

export type Caller = Pick<RunEvent, 'from' | 'line'>;

/** The parts of Node that call `fs` for ends of their own. Streams do it for their user. */
const NODE_AT_WORK =
  /^node:(?:assert|internal\/(?:modules|source_map|fs\/(?!streams)|assert|test_runner))/;
/** Enough frames to get past the watcher's and Node's. */
const STACK_DEPTH = 24;

/** Finds the code that made the current call. Gives `undefined` if that is Node itself. */
export function findCaller(): Caller | undefined {
  for (const { file, line } of listFrames()) {
    if (NODE_AT_WORK.test(file)) return undefined;
    if (!file.startsWith('node:')) return isAbsolute(file) ? { from: file, line } : {};
  }
  return {};
}

/** The line of `file` from which the current call comes. */
export function findLineIn(file: string | undefined): number | undefined {
  return listFrames().find((frame) => frame.file === file)?.line;
}

/** The path that an argument of `fs` stands for, if it is not a descriptor or a remote URL. */
export function toPath(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value instanceof URL) return value.protocol === 'file:' ? fileURLToPath(value) : undefined;
  return value instanceof Uint8Array ? Buffer.from(value).toString() : undefined;
}

export function urlToPath(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

function listFrames(): { file: string; line: number | undefined }[] {
  return captureCallSites().flatMap((site) => {
    const name = site.getFileName();
    if (!name || name === __filename) return [];
    return { file: urlToPath(name) ?? name, line: site.getLineNumber() ?? undefined };
  });
}

/** The text of a stack will not do, because a program may format it or map it to its sources. */
function captureCallSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  let callSites: NodeJS.CallSite[] = [];
  try {
    Error.stackTraceLimit = STACK_DEPTH;
    Error.prepareStackTrace = (_, sites) => {
      callSites = sites;
    };
    // V8 prepares a stack when it is first read.
    void new Error().stack;
    return callSites;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
