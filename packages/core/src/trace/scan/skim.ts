import {
  CERTAINTY,
  MAY_LOCATE,
  positions,
  stringFacts,
  type Load,
  type ScriptScan,
} from './script-scan.ts';

const IMPORT = String.raw`import\s*|(?:import|export)\b[\w\s$,*{}]*\bfrom\s*`;
const BEFORE_REQUIRE = String.raw`(?:var|const|let) (?:[\w$]+|\{[\w\s$,:]*\}) = (?:\w+\()?|module\.exports = |__exportStar\(|`;
/** At the start of a line: a static import, or a statement that begins with a `require` of a literal. */
const PLAIN_LOAD = new RegExp(
  String.raw`^(?:${IMPORT}|(${BEFORE_REQUIRE})require\((?=["'][^"'\n]+["']\)))(["'])([^"'\n\\]+)\2`,
  'gm',
);
/** Whatever could be a load. After `require`, a space and a letter is prose. */
const LOAD_WORD = /\brequire\b(?! [a-z])|\bimport\b|\bfrom\s*(?:["']|\/\*)/g;
const SHORT_STRING = /(["'`])([\w@./-]{1,200})(?=\1)/g;

/**
 * The facts of a script whose only loads are plain ones at its top level, as most are. Building a
 * syntax tree takes many times longer. Gives `undefined` on the least doubt.
 */
export function skim(code: string, names: ReadonlySet<string>): ScriptScan | undefined {
  if (MAY_LOCATE.test(code)) return undefined;
  const plain = [...code.matchAll(PLAIN_LOAD)];
  const covered = (at: number): boolean =>
    plain.some(({ index, 0: text }) => at >= index && at < index + text.length);
  for (const { index } of code.matchAll(LOAD_WORD))
    if (!covered(index) && !isCommentLine(code, index)) return undefined;

  const positionOf = positions(code);
  const loads: Load[] = [];
  let end = 0;
  for (const { index, 0: text, 1: before, 3: pattern = '' } of plain) {
    if (!isClosed(code.slice(end, index))) return undefined;
    end = index + text.length;
    const by = before === undefined ? 'import' : 'require';
    loads.push({
      pattern,
      by,
      certainty: CERTAINTY.always,
      ...positionOf(index + (before?.length ?? 0)),
    });
  }
  const { visit, found } = stringFacts(names);
  for (const { index, 2: text = '' } of code.matchAll(SHORT_STRING)) {
    if (
      (text.includes('.') || names.has(text) || text.includes('/')) &&
      !covered(index) &&
      !isCommentLine(code, index)
    )
      visit(text);
  }
  return { loads, paths: [], ...found() };
}

function isCommentLine(code: string, at: number): boolean {
  const start = code.lastIndexOf('\n', at) + 1;
  const line = at - start > 400 ? '' : code.slice(start, at).trimStart();
  if (line.includes('*/') || line.includes('${')) return false;
  return (
    line.startsWith('//') ||
    (/^\/?\*/.test(line) && code.lastIndexOf('/*', at) > code.lastIndexOf('*/', at))
  );
}

/** Whether code between two loads leaves no block, comment or template open, and guards nothing. */
function isClosed(between: string): boolean {
  const count = (text: string): number => between.split(text).length;
  const open =
    // A brace in a string or a comment would spoil the count.
    /(['"])[{}`]\1|\/\/[^{\n]*\}/.test(between) ||
    between.lastIndexOf('/*') > between.lastIndexOf('*/') ||
    count('{') !== count('}') ||
    count('`') % 2 === 0;
  return (
    !open &&
    !/\b(?:if|else|for|while|do)\b|=>|[?&|:]\s*$/.test(
      between.slice(between.lastIndexOf(';') + 1).replace(/\/\/.*|\/\*[^]*?\*\//g, ''),
    )
  );
}
