import { parseSync, type Node } from 'oxc-parser';
import { PackageSplitterError } from '../../../errors/errors.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import { scanProgram } from '../../../trace/scan/parse-script.ts';
import { CERTAINTY, positions, type Load, type Position } from '../../../trace/scan/script-scan.ts';
import { skim } from '../../../trace/scan/skim.ts';
import { walk } from '../../../trace/scan/syntax.ts';
import { isDeclaration, isStyle } from './paths.ts';

/** What a script or a declaration file refers to. */
export interface Scan {
  loads: Load[];
  /** Files that it reads, as the tracer gives them. */
  paths: string[];
}

/** A request as it stands in the code, without its quotes. */
export interface Literal {
  request: string;
  start: number;
  end: number;
}

const NO_NAMES = new Set<string>();
const REFERENCE = /^(\/\/\/\s*<reference\s+(path|types)\s*=\s*["'])([^"']+)/gm;

const STYLE_REQUEST = /(?:\burl\(\s*["']?|@import\s*["'])(?![\w+-]+:|[/#"'\s])([^"')?#]+)/g;

export function scan(file: string, code: string): Scan {
  if (isStyle(file)) {
    const requests = [...code.matchAll(STYLE_REQUEST)].map(([, path = '']) => path.trim());
    return { loads: [], paths: requests };
  }
  if (!isDeclaration(file))
    return skim(code, NO_NAMES) ?? scanProgram(parse(file, code), code, NO_NAMES);
  const skimmed = /<reference|\bmodule\s*["']/.test(code) ? undefined : skim(code, NO_NAMES);
  return skimmed ?? { loads: typeImports(file, code).map(({ load }) => load), paths: [] };
}

/** The requests of those loads that are plain text, and so can be rewritten, by `line:column`. */
export function findLiterals(file: string, code: string): Map<string, Literal> {
  if (isDeclaration(file))
    return new Map(typeImports(file, code).map(({ load, literal }) => [keyOf(load), literal]));
  const literals = new Map<string, Literal>();
  const positionOf = positions(code);
  walk(parse(file, code), (node) => {
    const literal = literalOf(
      'source' in node
        ? node.source
        : node.type === 'CallExpression'
          ? node.arguments[0]
          : undefined,
    );
    // In `require('a')('b')` both calls start at one place. The inner one is visited last.
    if (literal) literals.set(keyOf(positionOf(node.start)), literal);
  });
  return literals;
}

export function keyOf({ line, column }: Position): string {
  return `${line}:${column}`;
}

/** The module system that a script's own text settles, if it does. */
export function syntaxOf(code: string): ModuleType | undefined {
  const mayBeModule = /\b(?:import(?:\s+[\w$]|\s*[{*"'.])|export(?:\s+\w|\s*[{*]))/.test(code);
  if (
    mayBeModule &&
    parseSync('script.js', code, { sourceType: 'unambiguous' }).module.hasModuleSyntax
  )
    return 'module';
  return /\b(?:require\s*\(|module\.exports|exports[.[,])/.test(code) ? 'commonjs' : undefined;
}

export function parse(file: string, code: string): Node {
  const types = isDeclaration(file);
  const attempt = (sourceType: 'unambiguous' | 'commonjs') =>
    parseSync(types ? 'types.d.ts' : 'script.js', code, { sourceType, preserveParens: false });
  let result = attempt('unambiguous');
  if (result.errors.length > 0) result = attempt('commonjs');
  const {
    program,
    errors: [error],
  } = result;
  if (!error || program.body.length > 0) return program;
  const { line } = positions(code)(error.labels[0]?.start ?? 0);
  throw new PackageSplitterError(
    'SPLIT_FAILED',
    `Cannot parse the file at line ${line}: ${error.message}`,
    {
      file,
      hint: 'Split the built JavaScript, not its sources.',
    },
  );
}

function typeImports(file: string, code: string): { load: Load; literal: Literal }[] {
  const found: { load: Load; literal: Literal }[] = [];
  const positionOf = positions(code);
  const add = (at: number, literal: Literal | undefined, more?: Partial<Load>): void => {
    const usual = { by: 'import', certainty: CERTAINTY.always, ...positionOf(at) } as const;
    if (literal) found.push({ literal, load: { pattern: literal.request, ...usual, ...more } });
  };
  const mention = { certainty: CERTAINTY.guarded };
  for (const { index, 0: text, 1: before = '', 2: kind, 3: request = '' } of code.matchAll(
    REFERENCE,
  )) {
    const literal = { request, start: index + before.length, end: index + text.length };
    // A reference to a file is by its own name; `types` may name what the consumer supplies.
    add(
      index,
      literal,
      kind === 'path' ? { pattern: request.replace(/^(?!\.\.?\/)/, './') } : mention,
    );
  }
  walk(parse(file, code), (node) => {
    if ('source' in node) add(node.start, literalOf(node.source));
    else if (node.type === 'TSExternalModuleReference') add(node.start, literalOf(node.expression));
    else if (node.type === 'TSModuleDeclaration') add(node.start, literalOf(node.id), mention);
  });
  return found;
}

export function literalOf(node: Node | null | undefined): Literal | undefined {
  const plain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const request =
    node?.type === 'Literal' ? node.value : plain ? node.quasis[0]?.value.cooked : undefined;
  return node && typeof request === 'string'
    ? { request, start: node.start + 1, end: node.end - 1 }
    : undefined;
}
