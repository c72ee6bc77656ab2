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
    // JSON.parse is faster, but does not always say where the fault is.
    return parseWithLineNumbers(source, { disallowComments: true });
  }
}

/** Parses JSON that may have comments and trailing commas. */
export function parseJsonc(source: Source, { mayBeEmpty = false } = {}): unknown {
  checkJsonDepth(source.file, source.text);
  try {
    // Generated files have trailing commas but no comments. Without those commas they suit
    // JSON.parse, which is several times faster.
    return JSON.parse(source.text.replace(/,(?=\r?\n\s*[\]}])/g, ''));
  } catch {
    return parseWithLineNumbers(source, {
      allowTrailingComma: true,
      allowEmptyContent: mayBeEmpty,
    });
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

/** The error for a file that cannot be parsed. A merge conflict takes the place of `problem`. */
export function brokenFile(source: Source, problem: string, line?: number): PackageSplitterError {
  const markerLine = conflictLine(source.text);
  const faultyLine = markerLine ?? line;
  const cause = markerLine ? 'it has merge-conflict markers' : problem;
  const message = `Cannot read the file${faultyLine ? ` at line ${faultyLine}` : ''}: ${cause}.`;
  return new PackageSplitterError(source.code, message, source);
}

/** Refuses merge-conflict markers, for a format whose parser would take them for ordinary lines. */
export function checkNoConflict(source: Source): void {
  if (conflictLine(source.text)) throw brokenFile(source, 'it has merge-conflict markers');
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** Orders text by code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

export function sortedRecord<Value>(entries: Iterable<[string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].toSorted(([a], [b]) => compareText(a, b)));
}

/** An empty record that stays fast with many keys. V8 gives `{}` a new shape for each new key. */
export function dictionary<Value>(): Record<string, Value> {
  return Object.create(null);
}

/** Gives `{ [key]: value }` to spread into an object, or `{}` if the value has no keys. */
export function unlessEmpty<Value extends object>(
  key: string,
  value: Value,
): Record<string, Value> {
  return Object.keys(value).length > 0 ? { [key]: value } : {};
}

function parseWithLineNumbers(source: Source, options: ParseOptions): unknown {
  const { printParseErrorCode, visit, parse } = jsoncLibrary();
  const { text } = source;
  // Stop at the first error. Otherwise a file that is not JSON gives an error for every token.
  const onError = (error: ParseError['error'], offset: number): never => {
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset)))
      throw brokenFile(source, 'invalid JSON, trailing comma', lineAt(text, before.length));
    // `CommaExpected` becomes `comma expected`.
    const errorInWords = printParseErrorCode(error)
      .replace(/\B(?=[A-Z])/g, ' ')
      .toLowerCase();
    const problem = offset >= text.length ? 'it ends too soon' : errorInWords;
    throw brokenFile(source, `invalid JSON, ${problem}`, lineAt(text, offset));
  };
  visit(text, { onError }, options);
  return parse(text, [], options);
}
