import { posix } from 'node:path';
import type { FileReason } from '../../model/reasons.ts';
import { isIgnored } from '../../options/settings.ts';
import { CERTAINTY, type Load } from '../scan/script-scan.ts';
import type { TraceState } from './trace-state.ts';

/** A request with no unknown part. */
interface ExactRequest {
  request: string;
  why: FileReason;
  /** @default 'either' */
  by?: Load['by'];
  /** @default CERTAINTY.guarded */
  certainty?: number;
}

const NOT_A_SCRIPT = /\.(?:json|node|wasm)$/;
/** A path that ends in `js`, or in a name with no extension. */
const LOOKS_LIKE_SCRIPT = /(?:js|\/[^.]+)$/;

/** Keeps the files that a script's request resolves to, and gives their paths. */
export function keepRequest(
  { resolver, reached, options }: TraceState,
  scriptPath: string,
  { request, why, by = 'either', certainty = CERTAINTY.guarded }: ExactRequest,
): string[] {
  if (isIgnored(options, request)) return [];
  const files = resolver.resolve(posix.dirname(scriptPath), request, by);
  for (const file of files) reached.keep(file, why, certainty, isRunAsScript(file, by));
  return files;
}

function isRunAsScript(file: string, by: Load['by']): boolean {
  if (NOT_A_SCRIPT.test(file)) return false;
  // `require` runs a file of any other extension as a script. A file that may only be resolved,
  // such as a stylesheet, is judged by its name.
  return by !== 'either' || LOOKS_LIKE_SCRIPT.test(file);
}
