import { walk } from '../../../trace/scan/oxc-walker.ts';
import { CERTAINTY, createPositionFinder, type Load } from '../../../trace/scan/script-scan.ts';
import { literalOf, parseCode, type Literal } from './syntax.ts';

export interface TypeImport {
  load: Load;
  literal: Literal;
}

/** Captures the text before the request, the attribute (`path` or `types`), and the request. */
const REFERENCE_DIRECTIVE = /^(\/\/\/\s*<reference\s+(path|types)\s*=\s*["'])([^"']+)/gm;

/**
 * Finds every request in a declaration file. `/// <reference types>` and `declare module` may name
 * a package that the consumer supplies, so their loads count as guarded.
 */
export function findTypeImports(file: string, code: string): TypeImport[] {
  return [...findReferenceDirectives(code), ...findRequestsInSyntax(file, code)];
}

function findReferenceDirectives(code: string): TypeImport[] {
  const positionOf = createPositionFinder(code);
  return [...code.matchAll(REFERENCE_DIRECTIVE)].map((match) => {
    const [text, prefix = '', attribute, request = ''] = match;
    const namesFile = attribute === 'path';
    return {
      literal: { request, start: match.index + prefix.length, end: match.index + text.length },
      load: {
        pattern: namesFile ? asRelativeRequest(request) : request,
        by: 'import',
        certainty: namesFile ? CERTAINTY.always : CERTAINTY.guarded,
        ...positionOf(match.index),
      },
    };
  });
}

/** In `/// <reference path="a.d.ts" />` the path is relative even without a leading `./`. */
function asRelativeRequest(path: string): string {
  return path.startsWith('./') || path.startsWith('../') ? path : `./${path}`;
}

function findRequestsInSyntax(file: string, code: string): TypeImport[] {
  const typeImports: TypeImport[] = [];
  const positionOf = createPositionFinder(code);
  function add(offset: number, literal: Literal | undefined, certainty: number): void {
    if (!literal) return;
    const load: Load = { pattern: literal.request, by: 'import', certainty, ...positionOf(offset) };
    typeImports.push({ literal, load });
  }
  walk(parseCode(file, code), (node) => {
    if ('source' in node) add(node.start, literalOf(node.source), CERTAINTY.always);
    else if (node.type === 'TSExternalModuleReference')
      add(node.start, literalOf(node.expression), CERTAINTY.always);
    else if (node.type === 'TSModuleDeclaration')
      add(node.start, literalOf(node.id), CERTAINTY.guarded);
  });
  return typeImports;
}
