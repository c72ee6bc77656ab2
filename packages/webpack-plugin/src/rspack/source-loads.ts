import { PackageSplitterError } from '@package-splitter/core';
import { parseSync, Visitor, type Node, type Span } from 'oxc-parser';
import type { RuntimeLoad } from '../runtime-loads.ts';

export interface SourceLoad extends RuntimeLoad {
  /** It is written so that a bundler may leave it to Node. */
  hidden: boolean;
  /** Its `require` was created from `import.meta.url`. */
  fromMeta: boolean;
}

export const MAY_HIDE =
  /__non_webpack_require__|(?:webpack|rspack)Ignore|createRequire|import\.meta\.resolve/;
const IGNORED = /(?:webpack|rspack)Ignore["']?\s*:\s*true/;

/** Finds each load by a literal name. Rspack parses in native code, and has no parser hooks. */
export function findLoads(code: string, file: string | undefined): SourceLoad[] {
  const program = parse(code, file);
  const factories = new Set(['createRequire']);
  /** The variables that hold Node's own `require`, with the code that made each. */
  const hiders = new Map([['__non_webpack_require__', '']]);
  const guards: Span[] = [];
  const functions: Span[] = [];
  const calls: { call: Span; callee?: Node; argument: Node | undefined }[] = [];

  const creates = (node: Node | null): boolean =>
    node?.type === 'CallExpression' && factories.has(nameOf(node.callee) ?? '');
  const hides = (node: Node): boolean =>
    creates(node) ||
    node.type === 'MetaProperty' ||
    (node.type === 'Identifier' && hiders.has(node.name));
  const originOf = (node: Node): string =>
    node.type === 'Identifier' ? (hiders.get(node.name) ?? '') : code.slice(node.start, node.end);
  const noteFunction = (node: Span): void => void functions.push(node);
  new Visitor({
    ImportSpecifier({ imported, local }) {
      if (nameOf(imported) === 'createRequire') factories.add(local.name);
    },
    VariableDeclarator({ id, init }) {
      if (id.type === 'Identifier' && init && init.type !== 'MetaProperty' && hides(init))
        hiders.set(id.name, originOf(init));
    },
    TryStatement: ({ block }) => void guards.push(block),
    FunctionDeclaration: noteFunction,
    FunctionExpression: noteFunction,
    ArrowFunctionExpression: noteFunction,
    CallExpression: (call) =>
      void calls.push({ call, callee: call.callee, argument: call.arguments[0] }),
    ImportExpression: (call) => void calls.push({ call, argument: call.source }),
  }).visit(program);

  return calls.flatMap(({ call, callee, argument }) => {
    const request = literal(argument);
    const loader =
      callee?.type === 'MemberExpression' && nameOf(callee) === 'resolve' ? callee.object : callee;
    const isRequire = loader?.type === 'Identifier' && loader.name === 'require';
    if (!request || (loader && !isRequire && !hides(loader))) return [];
    // A `try` does not guard the functions that are defined in it.
    const optional = guards.some(
      (guard) =>
        holds(guard, call) && !functions.some((one) => holds(guard, one) && holds(one, call)),
    );
    const hidden = (loader && hides(loader)) || IGNORED.test(code.slice(call.start, call.end));
    const fromMeta = loader !== undefined && originOf(loader).includes('import.meta.url');
    return { request, optional, hidden, fromMeta, esm: !loader || loader.type === 'MetaProperty' };
  });
}

/** Rspack has accepted the code, as a module or else as CommonJS. */
function parse(code: string, file: string | undefined) {
  const options = { lang: 'jsx', preserveParens: false } as const;
  const asModule = parseSync('module', code, { ...options, sourceType: 'module' });
  if (asModule.errors.length === 0) return asModule.program;
  const asScript = parseSync('script', code, { ...options, sourceType: 'commonjs' });
  // After an error that it cannot pass, the parser gives an empty program.
  const read = [asScript, asModule].find(
    ({ errors, program }) => errors.length === 0 || program.body.length > 0,
  );
  if (read) return read.program;
  throw new PackageSplitterError(
    'BUNDLER_UNSUPPORTED',
    `Rspack cannot tell what this file loads at run time, and it does not parse: ${asModule.errors[0]?.message}`,
    { file, hint: 'Have a loader compile it to standard JavaScript.' },
  );
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameOf(node.property);
  // Compilers write `(0, module.createRequire)(…)`.
  if (node?.type === 'SequenceExpression') return nameOf(node.expressions.at(-1));
  return node?.type === 'Identifier' ? node.name : undefined;
}

function literal(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}
