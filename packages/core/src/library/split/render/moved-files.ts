import { posix } from 'node:path';
import type { Node } from 'oxc-parser';
import { HERE } from '../../../trace/scan/script-scan.ts';
import { walk } from '../../../trace/scan/syntax.ts';
import { isStyle } from '../codebase/paths.ts';
import { literalOf, parse, scan, type Literal } from '../codebase/scan.ts';

const OWN_FOLDER = /^(?:__dirname|import\.meta\.dirname)$/;

/**
 * Finds where a script spells out the paths of files that it reads, so that they can be rewritten.
 * `stuck` is one of `files` that it also finds, or only finds, in another way.
 */
export function findPathsTo(files: string[], script: string, code: string) {
  const targetOf = (request: string): string =>
    posix.join(posix.dirname(script), request.replace(HERE, '.'));
  const found: (Literal & { file: string })[] = [];
  if (files.length === 0 || isStyle(script)) return { found, stuck: files[0] };
  walk(parse(script, code), (node) => {
    const literal = pathIn(node, code);
    const file = literal && targetOf(literal.request);
    if (literal && file && files.includes(file)) found.push({ ...literal, file });
  });
  const rest = found.reduce(
    (text, { start, end }) => text.slice(0, start) + '_'.repeat(end - start) + text.slice(end),
    code,
  );
  const others = scan(script, rest).paths.map(targetOf);
  const stuck = files.find(
    (file) => others.includes(file) || !found.some((one) => one.file === file),
  );
  return { found, stuck };
}

/** The path in `new URL('a/b', import.meta.url)` or `join(__dirname, 'a', 'b')`. */
function pathIn(node: Node, code: string): Literal | undefined {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return undefined;
  const textOf = (one: Node | undefined): string => (one ? code.slice(one.start, one.end) : '');
  const [first, ...rest] = node.arguments;
  if (textOf(node.callee) === 'URL' && textOf(rest[0]) === 'import.meta.url')
    return literalOf(first);
  if (!/\b(?:join|resolve)\)?$/.test(textOf(node.callee)) || !OWN_FOLDER.test(textOf(first)))
    return undefined;
  const parts = rest.flatMap((one) => literalOf(one) ?? []);
  const [start, end] = [parts[0]?.start, parts.at(-1)?.end];
  if (start === undefined || end === undefined || parts.length < rest.length) return undefined;
  // The parts become one string, on one line, between the outermost quotes.
  if (code[start - 1] !== code[end] || code.slice(start, end).includes('\n')) return undefined;
  return { request: parts.map(({ request }) => request).join('/'), start, end };
}
