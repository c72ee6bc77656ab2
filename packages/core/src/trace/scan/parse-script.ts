import { parse, type Node } from 'oxc-parser';
import { lazy } from '../../control/memoize.ts';
import { anchorOf, createEvaluator, isAnchored, THIS_FILE } from './evaluate.ts';
import { calleeOf, findConstants, isReference, nameOf } from './nodes.ts';
import {
  ANY,
  CERTAINTY,
  HERE,
  MAY_LOCATE,
  positions,
  stringFacts,
  type Load,
  type ScriptScan,
} from './script-scan.ts';
import { walk } from './syntax.ts';

const CONDITIONAL =
  /Function|^(?:If|Conditional|Logical|Switch|Catch|For|While|PropertyDefinition)/;

/** Finds what a script can load or read. `names` are the packages that its strings may stand for. */
export async function parseScript(
  path: string,
  code: string,
  names: ReadonlySet<string>,
): Promise<ScriptScan> {
  const sourceType = path.endsWith('.mjs') ? 'module' : 'unambiguous';
  let result = await parse('script.js', code, { sourceType, preserveParens: false });
  if (result.errors.length > 0)
    result = await parse('script.js', code, { sourceType: 'commonjs', preserveParens: false });
  const { program, errors } = result;
  if (errors.length > 0 && program.body.length === 0) {
    const load: Load = {
      pattern: ANY,
      by: 'either',
      certainty: CERTAINTY.guarded,
      code: 'code that cannot be parsed',
      line: 1,
      column: 1,
    };
    return { loads: [load], paths: [], strings: [], extensions: [] };
  }
  return scanProgram(program, code, names);
}

export function scanProgram(program: Node, code: string, names: ReadonlySet<string>): ScriptScan {
  const loads: Load[] = [];
  const paths = new Set<string>();
  const { visit: visitString, found } = stringFacts(names);
  const constants = lazy(() => findConstants(program, walk));
  const evaluate = createEvaluator(constants);
  const positionOf = positions(code);
  const locates = MAY_LOCATE.test(code);
  /** Arguments that a load has taken care of. */
  const consumed = new Set<Node>();

  // Minifiers and bundlers import it under other names.
  const makers = new Set(locates ? code.match(/(?<=\bcreateRequire(?: as |: ?))[\w$]+/g) : []);
  const isMaker = (name = ''): boolean =>
    makers.has(name) || /^createRequire(?:\$\d+)?$/.test(name);
  const makesLoader = (node: Node | undefined): boolean =>
    node?.type === 'CallExpression' && isMaker(nameOf(calleeOf(node)));
  const isLoader = (node: Node): boolean =>
    node.type === 'Identifier'
      ? node.name === 'require' || (locates && makesLoader(constants().get(node.name)))
      : makesLoader(node) ||
        (nameOf(node) === 'require' &&
          node.type === 'MemberExpression' &&
          /^(?:module|main|mainModule)$/.test(nameOf(node.object) ?? ''));

  function addLoad(
    node: Node,
    request: Node | undefined,
    by: Load['by'],
    stack: Node[],
    more?: Partial<Load>,
  ): void {
    if (request) consumed.add(request);
    // Code that a bundler wrote may have a `require` of its own, with other meanings.
    const shadowed =
      by === 'require' &&
      stack.some(
        (outer) => 'params' in outer && outer.params.some((one) => nameOf(one) === 'require'),
      );
    const patterns = request ? evaluate(request) : [ANY];
    const certainty = shadowed
      ? CERTAINTY.guarded
      : Math.min(
          certaintyIn(stack, node),
          patterns.length > 1 ? CERTAINTY.deferred : CERTAINTY.always,
        );
    for (const pattern of patterns) {
      const shown = pattern.includes(ANY)
        ? { code: code.slice(node.start, Math.min(node.end, node.start + 100)) }
        : {};
      loads.push({ pattern, by, certainty, ...positionOf(node.start), ...shown, ...more });
    }
  }

  function visitCall(node: Node & { callee: Node; arguments: Node[] }, stack: Node[]): void {
    const callee = calleeOf(node);
    const [first] = node.arguments;
    const name = nameOf(callee) ?? '';
    if (isLoader(callee)) return addLoad(node, first, 'require', stack);
    if (
      name === 'resolve' &&
      callee.type === 'MemberExpression' &&
      (callee.object.type === 'MetaProperty' || isLoader(callee.object))
    ) {
      const certainty = Math.min(certaintyIn(stack, node), CERTAINTY.deferred);
      return addLoad(node, first, 'either', stack, { locates: true, certainty });
    }
    if (makesLoader(node) && first) consumed.add(first);
    // `eval('require')` and `new Function('x', 'return import(x)')` hide a load from bundlers.
    const hidden =
      /^(?:eval|Function|Worker)$/.test(name) &&
      node.arguments
        .flatMap(evaluate)
        .some((text) => /^require$|\b(?:require|import)\s*[(.]/.test(text));
    if (hidden) addLoad(node, undefined, 'either', stack);
    else if (
      /require/i.test(name) &&
      first?.type === 'Literal' &&
      typeof first.value === 'string'
    ) {
      addLoad(node, first, 'either', stack, { certainty: CERTAINTY.guarded });
    }
  }

  /** A `require` that is passed around can load anything. */
  function visitLoader(node: Node, parent: Node, stack: Node[]): void {
    const called = 'callee' in parent && parent.callee === node;
    const tested =
      parent.type === 'UnaryExpression' ||
      parent.type === 'BinaryExpression' ||
      ('test' in parent && parent.test === node);
    const member =
      parent.type === 'MemberExpression' && !/^(?:call|apply|bind)$/.test(nameOf(parent) ?? '');
    const named =
      parent.type === 'VariableDeclarator' &&
      makesLoader(node) &&
      (nameOf(parent.id) === 'require' || constants().get(nameOf(parent.id) ?? '') === node);
    if (!called && !tested && !member && !named)
      addLoad(parent, undefined, 'either', stack, { certainty: CERTAINTY.guarded });
  }

  /** Follows a place outwards, to the largest expression that is still a known path. */
  function visitPlace(start: Node, stack: Node[]): void {
    let node = start;
    let index = stack.length - 1;
    for (let outer; (outer = stack[index]) && !consumed.has(node); index--) {
      const method =
        outer.type === 'MemberExpression' && /^(?:concat|toString)$/.test(nameOf(outer) ?? '');
      const next = method ? stack[--index] : outer;
      if (!next || !evaluate(next).some(isAnchored)) break;
      node = next;
    }
    const parent = stack[index];
    if (
      consumed.has(node) ||
      parent?.type === 'UnaryExpression' ||
      (parent?.type === 'BinaryExpression' && parent.operator !== '+')
    )
      return;
    if (
      parent?.type === 'VariableDeclarator' &&
      stack[index - 2]?.type !== 'ExportNamedDeclaration'
    ) {
      // Each use of such a variable is followed in its turn.
      const sameAnchor = evaluate(node).every((one) => one === anchorOf(parent.id));
      if (sameAnchor || (!anchorOf(parent.id) && constants().get(nameOf(parent.id) ?? '') === node))
        return;
    }
    for (const path of evaluate(node).filter(isAnchored))
      paths.add(path.startsWith(THIS_FILE) && !path.includes('..') ? HERE : path);
  }

  walk(program, (node, stack) => {
    const parent = stack.at(-1);
    if (node.type === 'Literal')
      return typeof node.value === 'string' && !consumed.has(node)
        ? visitString(node.value)
        : undefined;
    if (node.type === 'TemplateElement') return visitString(node.value.cooked ?? '');
    if (node.type === 'CallExpression' || node.type === 'NewExpression') visitCall(node, stack);
    else if ('source' in node && node.source) return addLoad(node, node.source, 'import', stack);
    else if (
      node.type !== 'MemberExpression' &&
      node.type !== 'MetaProperty' &&
      (node.type !== 'Identifier' || (!locates && node.name !== 'require'))
    )
      return undefined;
    if (!parent || (node.type === 'Identifier' && !isReference(node, parent))) return undefined;
    if (isLoader(node)) return visitLoader(node, parent, stack);
    // `import.meta` that is passed on whole gives the file's place away.
    if (
      node.type === 'MetaProperty' &&
      node.meta.name === 'import' &&
      parent.type !== 'MemberExpression'
    )
      paths.add(HERE);
    const isPlace =
      locates &&
      (anchorOf(node) ||
        (node.type === 'Identifier' &&
          constants().has(node.name) &&
          evaluate(node).some(isAnchored)));
    return isPlace ? visitPlace(node, stack) : undefined;
  });
  return { loads, paths: [...paths], ...found() };
}

function certaintyIn(stack: Node[], node: Node): number {
  const chain = [...stack, node];
  const caught =
    nameOf(stack.at(-1)) === 'catch' ||
    chain.some((outer, index) => outer.type === 'TryStatement' && outer.block === chain[index + 1]);
  if (caught) return CERTAINTY.guarded;
  return stack.some(({ type }) => CONDITIONAL.test(type)) ? CERTAINTY.deferred : CERTAINTY.always;
}
