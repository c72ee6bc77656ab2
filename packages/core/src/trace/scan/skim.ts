import { looksLikePath, mayBuildPaths, mayNameFolders } from './path-hints.ts';
import {
  CERTAINTY,
  createPositionFinder,
  type Load,
  type ScriptOwner,
  type ScriptScan,
} from './script-scan.ts';
import { createStringCollector } from './string-collector.ts';

/** The text before the request in `import 'a'`, `import b from 'a'` or `export * from 'a'`. */
const IMPORT_START = String.raw`import\s*|(?:import|export)\b[\w\s$,*{}]*\bfrom\s*`;
/** What may stand before a plain `require` on its line. */
const BEFORE_REQUIRE = [
  // `const a = `, `const { a, b } = ` or `var a = _interopRequireDefault(`
  String.raw`(?:var|const|let) (?:[\w$]+|\{[\w\s$,:]*\}) = (?:\w+\()?`,
  String.raw`module\.exports = `,
  String.raw`__exportStar\(`,
  '',
].join('|');
/** The start of a `require` whose only argument is a string. */
const REQUIRE_START = String.raw`(${BEFORE_REQUIRE})require\((?=["'][^"'\n]+["']\))`;
/**
 * A static import or a plain `require`, at the start of a line. The groups are the text before the
 * `require`, the opening quote, and the request.
 */
const PLAIN_LOAD = new RegExp(
  String.raw`^(?:${IMPORT_START}|${REQUIRE_START})(["'])([^"'\n\\]+)\2`,
  'gm',
);
/** Any word that could belong to a load. `require` before a space and a letter is only prose. */
const LOAD_WORD =
  /\b(?:__)?require\b(?! [a-z])|_webpack_require_|\bimport\b|\bfrom\s*(?:["']|\/\*)/g;
/** A string that could be a path or a package's name. The groups are the quote and the text. */
const SHORT_STRING = /(["'`])([\w@./-]{1,200})(?=\1)/g;
const STRING_WITH_SLASH_OR_DOT = /(["'`])([^\s"'`/.]{0,200}[/.][^\s"'`]{0,200})(?=\1)/g;

/** A quoted brace or backtick, or a line comment that closes a brace. */
const MISLEADING_BRACE = /(['"])[{}`]\1|\/\/[^{\n]*\}/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
/** A keyword, arrow or trailing operator that makes the code after it conditional. */
const CONDITION = /\b(?:if|else|for|while|do)\b|=>|[?&|:]\s*$/;
/** Text that is farther into its line than this is never taken for a comment. */
const MAX_COMMENT_COLUMN = 400;

/**
 * Scans a script without parsing it, since building a syntax tree takes many times longer. This
 * works where the only loads are plain ones at the top level, as in most scripts. On the least
 * doubt the result is `undefined`, and the caller has to parse the script.
 */
export function skim(code: string, owner: ScriptOwner): ScriptScan | undefined {
  if (mayBuildPaths(code, owner)) return undefined;
  const plainLoads = [...code.matchAll(PLAIN_LOAD)];
  if (mayHaveOtherLoads(code, plainLoads) || !areAtTopLevel(code, plainLoads)) return undefined;
  if (owner.isApp && mayMentionPaths(code, plainLoads)) return undefined;
  return {
    loads: toLoads(code, plainLoads),
    paths: [],
    commands: [],
    ...collectStrings(code, plainLoads, owner.all),
  };
}

function mayMentionPaths(code: string, plainLoads: RegExpExecArray[]): boolean {
  if (mayNameFolders(code)) return true;
  for (const { 2: text = '', index } of code.matchAll(STRING_WITH_SLASH_OR_DOT)) {
    if (looksLikePath(text) && !isInMatch(plainLoads, index) && !isInCommentLine(code, index))
      return true;
  }
  return false;
}

function mayHaveOtherLoads(code: string, plainLoads: RegExpExecArray[]): boolean {
  for (const { index } of code.matchAll(LOAD_WORD)) {
    if (!isInMatch(plainLoads, index) && !isInCommentLine(code, index)) return true;
  }
  return false;
}

function areAtTopLevel(code: string, plainLoads: RegExpExecArray[]): boolean {
  let previousEnd = 0;
  for (const match of plainLoads) {
    const codeBefore = code.slice(previousEnd, match.index);
    if (mayLeaveSomethingOpen(codeBefore) || endsInCondition(codeBefore)) return false;
    previousEnd = match.index + match[0].length;
  }
  return true;
}

function toLoads(code: string, plainLoads: RegExpExecArray[]): Load[] {
  const positionOf = createPositionFinder(code);
  return plainLoads.map((match) => {
    const [, beforeRequire, , request = ''] = match;
    return {
      pattern: request,
      by: beforeRequire === undefined ? 'import' : 'require',
      certainty: CERTAINTY.always,
      ...positionOf(match.index + (beforeRequire?.length ?? 0)),
    };
  });
}

function collectStrings(
  code: string,
  plainLoads: RegExpExecArray[],
  packageNames: ReadonlySet<string>,
): Pick<ScriptScan, 'strings' | 'extensions'> {
  const collector = createStringCollector(packageNames);
  for (const match of code.matchAll(SHORT_STRING)) {
    const text = match[2] ?? '';
    const mayNameFile = text.includes('.') || packageNames.has(text) || text.includes('/');
    if (mayNameFile && !isInMatch(plainLoads, match.index) && !isInCommentLine(code, match.index))
      collector.add(text);
  }
  return collector.result();
}

function isInMatch(matches: RegExpExecArray[], offset: number): boolean {
  return matches.some((match) => offset >= match.index && offset < match.index + match[0].length);
}

/** Whether `offset` is in a comment that began at or before the start of its line. */
function isInCommentLine(code: string, offset: number): boolean {
  const lineStart = code.lastIndexOf('\n', offset) + 1;
  if (offset - lineStart > MAX_COMMENT_COLUMN) return false;
  const textBefore = code.slice(lineStart, offset).trimStart();
  // The comment may have ended, or the line may be part of a template that only looks like one.
  if (textBefore.includes('*/') || textBefore.includes('${')) return false;
  if (textBefore.startsWith('//')) return true;
  const looksLikeBlockComment = textBefore.startsWith('*') || textBefore.startsWith('/*');
  return looksLikeBlockComment && code.lastIndexOf('/*', offset) > code.lastIndexOf('*/', offset);
}

/** Whether a block, a comment or a template may still be open at the end of `code`. */
function mayLeaveSomethingOpen(code: string): boolean {
  // A brace in a string or a comment would spoil the counts below.
  if (MISLEADING_BRACE.test(code)) return true;
  return (
    code.lastIndexOf('/*') > code.lastIndexOf('*/') ||
    countOf('{', code) !== countOf('}', code) ||
    countOf('`', code) % 2 === 1
  );
}

/** Whether the last statement of `code` may guard what follows, as `if (a)` does without braces. */
function endsInCondition(code: string): boolean {
  const lastStatement = code.slice(code.lastIndexOf(';') + 1);
  return CONDITION.test(lastStatement.replace(COMMENT, ''));
}

function countOf(character: string, text: string): number {
  return text.split(character).length - 1;
}
