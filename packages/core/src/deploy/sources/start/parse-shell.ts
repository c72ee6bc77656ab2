/** One simple command of a shell line. */
export interface ShellCommand {
  /** The words without their quotes. One that depends on a variable still has its `$`. */
  words: string[];
  /** The line can go on without this command, as with either side of `||`, or inside an `if`. */
  isOptional: boolean;
  /** How many parentheses are open. A `cd` inside them ends with them. */
  depth: number;
}

const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\$\([^)]*\)|\$\{[^}]*\}|`[^`]*`|\\.|[^\s;&|()<>])+/;
const COMMENT = /#[^\n]*/;
const REDIRECTION = new RegExp(String.raw`(?:\d*|&)[<>]+&?[ \t]*(?:${WORD.source})?`);
const OPERATOR = /&&|\|\||[;&|()\n]/;
const TOKEN = new RegExp(
  `${COMMENT.source}|${REDIRECTION.source}|(${OPERATOR.source})|(${WORD.source})`,
  'gs',
);
const QUOTING = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s"'$&;|()\\])/gs;
const VARIABLE_WITH_DEFAULT = /\$\{\w+:?[-=]([^}]*)\}/g;

const BLOCK_OPENERS = new Set(['if', 'case', 'for', 'while', 'until', '{']);
const BLOCK_CLOSERS = new Set(['fi', 'esac', 'done', '}']);
/** A command may follow one of these words directly. */
const LEADING_KEYWORDS = new Set(['if', 'then', 'elif', 'else', 'while', 'until', 'do', '{', '!']);
const TESTS = new Set(['[', '[[', 'test']);

/** Splits a shell line, or a whole shell script, into its commands. Redirections are dropped. */
export function parseShell(text: string): ShellCommand[] {
  const commands: ShellCommand[] = [];
  let openBlocks = 0;
  let depth = 0;
  let isConditional = false;
  for (const { words, operator } of splitAtOperators(text)) {
    const [first = ''] = words;
    if (BLOCK_OPENERS.has(first)) openBlocks += 1;
    if (BLOCK_CLOSERS.has(first)) openBlocks -= 1;
    const start = words.findIndex((word) => !LEADING_KEYWORDS.has(word));
    if (start !== -1 && !BLOCK_CLOSERS.has(first)) {
      const isOptional = isConditional || openBlocks > 0 || operator === '||';
      commands.push({ words: words.slice(start), isOptional, depth });
    }
    if (operator === '(') depth += 1;
    else if (operator === ')') depth = Math.max(0, depth - 1);
    else if (depth === 0 || words.length > 0)
      isConditional = operator === '||' || (operator === '&&' && TESTS.has(first));
  }
  return commands;
}

/** Gives each run of words with the operator that ends it. */
function splitAtOperators(text: string): { words: string[]; operator: string }[] {
  const runs = [];
  let words: string[] = [];
  for (const [, operator, word] of `${text.replace(/\\\r?\n/g, ' ')}\n`.matchAll(TOKEN)) {
    if (word !== undefined) words.push(unquote(word));
    if (operator === undefined) continue;
    runs.push({ words, operator });
    words = [];
  }
  return runs;
}

/** A backslash before a letter stays, because a script for Windows has it in its paths. */
function unquote(word: string): string {
  return word
    .replace(
      QUOTING,
      (_match, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '',
    )
    .replace(VARIABLE_WITH_DEFAULT, '$1');
}
