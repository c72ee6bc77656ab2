import type { Node } from 'oxc-parser';
import { walk } from '../../../trace/scan/oxc-walker.ts';
import { scanProgram } from '../../../trace/scan/parse-script.ts';
import {
  ANY,
  createPositionFinder,
  CWD,
  HERE,
  OWN_NAME,
  type Load,
  type Position,
} from '../../../trace/scan/script-scan.ts';
import { skim } from '../../../trace/scan/skim.ts';
import { isDeclaration, isStyle } from './paths.ts';
import { literalOf, parseCode, type Literal } from './syntax.ts';
import { findTypeImports } from './type-imports.ts';

/** What a script, a declaration file or a style sheet refers to. */
export interface FileScan {
  loads: Load[];
  /** The files that it reads, as patterns in the tracer's form. */
  paths: string[];
}

/** The tracer can look for package names in any string. Splitting does not use that. */
const NO_PACKAGE_NAMES = { all: new Set<string>(), isApp: false };

/**
 * Captures the path in `url()` or `@import`, up to any query or fragment. The lookahead skips
 * URLs with a scheme, absolute paths and bare fragments.
 */
const STYLE_REQUEST = /(?:\burl\(\s*["']?|@import\s*["'])(?![\w+-]+:|[/#"'\s])([^"')?#]+)/g;

/** `skim` does not know `/// <reference>` or `declare module "name"`. */
const NEEDS_TYPESCRIPT_PARSER = /<reference|\bmodule\s*["']/;

/** Finds what a file refers to. Code is parsed only where the faster `skim` gives no answer. */
export function scanFile(file: string, code: string): FileScan {
  if (isStyle(file)) return scanStyle(code);
  if (isDeclaration(file)) return scanDeclaration(file, code);
  const { loads, paths } =
    skim(code, NO_PACKAGE_NAMES) ?? scanProgram(parseCode(file, code), code, NO_PACKAGE_NAMES);
  // The working folder belongs to whoever uses the package, so nothing in it is known here.
  return {
    loads: loads.map((load) => (load.pattern.startsWith(CWD) ? { ...load, pattern: ANY } : load)),
    paths: [...new Set(paths.flatMap(({ pattern }) => patternInPackage(pattern) ?? []))],
  };
}

/**
 * The script's own name is not known here, so a path that is made from it stands for its folder.
 */
function patternInPackage(pattern: string): string | undefined {
  if (!pattern.startsWith(HERE)) return undefined;
  return pattern.includes(OWN_NAME) && !pattern.includes('..') ? HERE : pattern;
}

function scanStyle(code: string): FileScan {
  const paths = [...code.matchAll(STYLE_REQUEST)].map(([, path = '']) => path.trim());
  return { loads: [], paths };
}

function scanDeclaration(file: string, code: string): FileScan {
  const quickScan = NEEDS_TYPESCRIPT_PARSER.test(code) ? undefined : skim(code, NO_PACKAGE_NAMES);
  const loads = quickScan?.loads ?? findTypeImports(file, code).map(({ load }) => load);
  return { loads, paths: [] };
}

/** Finds the requests that are plain strings, and so can be rewritten, by their load's position. */
export function findRequestLiterals(file: string, code: string): Map<string, Literal> {
  if (isDeclaration(file)) {
    const typeImports = findTypeImports(file, code);
    return new Map(typeImports.map(({ load, literal }) => [positionKeyOf(load), literal]));
  }
  const literals = new Map<string, Literal>();
  const positionOf = createPositionFinder(code);
  walk(parseCode(file, code), (node) => {
    const literal = requestLiteralOf(node);
    // In `require('a')('b')` both calls start at one place. The inner call is visited last.
    if (literal) literals.set(positionKeyOf(positionOf(node.start)), literal);
  });
  return literals;
}

function requestLiteralOf(node: Node): Literal | undefined {
  if ('source' in node) return literalOf(node.source);
  return node.type === 'CallExpression' ? literalOf(node.arguments[0]) : undefined;
}

export function positionKeyOf({ line, column }: Position): string {
  return `${line}:${column}`;
}
