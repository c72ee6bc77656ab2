import { parseSync, type Node } from 'oxc-parser';
import { PackageSplitterError } from '../../../errors/errors.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import { createPositionFinder } from '../../../trace/scan/script-scan.ts';
import { isDeclaration } from './paths.ts';

/** A request that is a plain string. `start` and `end` leave out its quotes. */
export interface Literal {
  request: string;
  start: number;
  end: number;
}

/** Matches every `import` or `export` statement, but also such words in comments and strings. */
const LOOKS_LIKE_MODULE = /\b(?:import(?:\s+[\w$]|\s*[{*"'.])|export(?:\s+\w|\s*[{*]))/;
const LOOKS_LIKE_COMMONJS = /\b(?:require\s*\(|module\.exports|exports[.[,])/;

/** Parses a script or a declaration file. Errors that the parser recovers from are tolerated. */
export function parseCode(file: string, code: string): Node {
  const nameForParser = isDeclaration(file) ? 'types.d.ts' : 'script.js';
  const parseAs = (sourceType: 'unambiguous' | 'commonjs') =>
    parseSync(nameForParser, code, { sourceType, preserveParens: false });
  const firstResult = parseAs('unambiguous');
  const { program, errors } = firstResult.errors.length > 0 ? parseAs('commonjs') : firstResult;
  const [error] = errors;
  if (!error || program.body.length > 0) return program;
  const { line } = createPositionFinder(code)(error.labels[0]?.start ?? 0);
  throw new PackageSplitterError(
    'SPLIT_FAILED',
    `Cannot parse the file at line ${line}: ${error.message}`,
    { file, hint: 'Split the built JavaScript, not its sources.' },
  );
}

/** The module system that a script's syntax shows, or `undefined` if it could run as either. */
export function detectModuleType(code: string): ModuleType | undefined {
  // Parsing is slow, so the regular expression rules out most CommonJS first.
  if (LOOKS_LIKE_MODULE.test(code) && hasModuleSyntax(code)) return 'module';
  return LOOKS_LIKE_COMMONJS.test(code) ? 'commonjs' : undefined;
}

function hasModuleSyntax(code: string): boolean {
  return parseSync('script.js', code, { sourceType: 'unambiguous' }).module.hasModuleSyntax;
}

/** The text and place of a string, or of a template without substitutions. */
export function literalOf(node: Node | null | undefined): Literal | undefined {
  if (!node) return undefined;
  const request = constantValueOf(node);
  if (typeof request !== 'string') return undefined;
  return { request, start: node.start + 1, end: node.end - 1 };
}

function constantValueOf(node: Node): unknown {
  if (node.type === 'Literal') return node.value;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? node.quasis[0]?.value.cooked : undefined;
}
