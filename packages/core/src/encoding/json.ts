import type { ParseError, ParseOptions } from 'jsonc-parser';
import * as v from 'valibot';
import { PackageSplitterError, type ErrorCode } from '../errors/errors.ts';
import { checkJsonDepth } from './json-depth.ts';
import { jsoncLibrary } from './lazy-parsers.ts';
import { conflictLine, lineAt } from './text.ts';

/** A file being parsed, and how to report that it is broken. */
export interface Source {
  file: string;
  text: string;
  code: ErrorCode;
  hint: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(source: Source): unknown {
  checkJsonDepth(source.file, source.text);
  try {
    return JSON.parse(source.text);
  } catch {
    // The native parser is the fast one, but does not always say where it stopped.
    return parseLocated(source, { disallowComments: true });
  }
}

/** Parses JSON that may have comments and trailing commas. */
export function parseJsonc(source: Source, { mayBeEmpty = false } = {}): unknown {
  checkJsonDepth(source.file, source.text);
  try {
    // Generated files have trailing commas alone, and the native parser is several times faster.
    return JSON.parse(source.text.replace(/,(?=\r?\n\s*[\]}])/g, ''));
  } catch {
    return parseLocated(source, { allowTrailingComma: true, allowEmptyContent: mayBeEmpty });
  }
}

/** Checks parsed data against `schema` and returns it untouched, so that key order survives. */
export function checkShape<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  source: Source,
): v.InferInput<Schema> {
  if (isRecord(data) && v.is(schema, data)) return data;
  const issue = v.safeParse(schema, data, { abortEarly: true }).issues?.[0];
  const path = issue && v.getDotPath(issue);
  const problem = path
    ? `"${path}" should be ${issue.expected}, but is ${issue.received}`
    : 'it should hold an object';
  throw brokenFile(source, problem);
}

export function brokenFile(source: Source, problem: string, line?: number): PackageSplitterError {
  const conflict = conflictLine(source.text);
  const where = conflict ?? line;
  const cause = conflict ? 'it has merge-conflict markers' : problem;
  const message = `Cannot read the file${where ? ` at line ${where}` : ''}: ${cause}.`;
  return new PackageSplitterError(source.code, message, source);
}

/** For a format in which a marker would pass for an ordinary line. */
export function checkNoConflict(source: Source): void {
  if (conflictLine(source.text)) throw brokenFile(source, 'it has merge-conflict markers');
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** Orders by code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedRecord<Value>(entries: Iterable<[string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].toSorted(([a], [b]) => compareText(a, b)));
}

/** An empty record for many distinct keys. A plain object would get a new shape for each. */
export function dictionary<Value>(): Record<string, Value> {
  return Object.create(null);
}

/** `{ [key]: value }`, or nothing where the value is empty. For spreading. */
export function unlessEmpty<Value extends object>(
  key: string,
  value: Value,
): Record<string, Value> {
  return Object.keys(value).length > 0 ? { [key]: value } : {};
}

function parseLocated(source: Source, options: ParseOptions): unknown {
  const { printParseErrorCode, visit, parse } = jsoncLibrary();
  const { text } = source;
  // Left to recover, the parser lists an error for each token of a file that is not JSON at all.
  const onError = (error: ParseError['error'], offset: number): never => {
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset)))
      throw brokenFile(source, 'invalid JSON, trailing comma', lineAt(text, before.length));
    const found = printParseErrorCode(error)
      .replace(/\B(?=[A-Z])/g, ' ')
      .toLowerCase();
    const problem = offset >= text.length ? 'it ends too soon' : found;
    throw brokenFile(source, `invalid JSON, ${problem}`, lineAt(text, offset));
  };
  visit(text, { onError }, options);
  return parse(text, [], options);
}
