// How Lambda's Node runtime (aws-lambda-ric) reads a handler's name.
import { posix } from 'node:path';

/** A handler such as `src/api.routes.get`, in its parts. */
export interface HandlerName {
  /** The module's path without an extension: `src/api`. */
  path: string;
  /** The export, and the properties below it: `routes.get`. */
  exportPath: string;
}

/** Lambda ends the module's name at the first dot after the last slash. */
export function parseHandlerAsLambda(handler: string): HandlerName | undefined {
  const start = handler.length - posix.basename(handler).length;
  return splitAt(handler, handler.indexOf('.', start));
}

/** Other providers, and the framework's `invoke local`, end it at the last dot. */
export function parseHandlerByLastDot(handler: string): HandlerName | undefined {
  return splitAt(handler, handler.lastIndexOf('.'));
}

/** The major version of a runtime such as `nodejs22.x`. Other runtimes have none. */
export function nodeMajorOf(runtime: unknown): number | undefined {
  const major = typeof runtime === 'string' ? /^nodejs(\d+)/.exec(runtime)?.[1] : undefined;
  return major === undefined ? undefined : Number(major);
}

function splitAt(handler: string, dot: number): HandlerName | undefined {
  if (dot === -1) return undefined;
  const [path, exportPath] = [handler.slice(0, dot), handler.slice(dot + 1)];
  const hasBothParts = /[^/]$/.test(path) && /^[^/]+$/.test(exportPath);
  return hasBothParts ? { path, exportPath } : undefined;
}
