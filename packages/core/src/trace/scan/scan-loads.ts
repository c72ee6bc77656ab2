import type { Node } from 'oxc-parser';
import { lazy } from '../../control/memoize.ts';
import { firstSegments, packageNameOf } from '../../npm/specifier.ts';
import { readBindings } from './bindings.ts';
import { createEvaluator, isAnchored } from './evaluate.ts';
import { loaderReader, type Loader } from './loaders.ts';
import { calleeOf, createWalker, findConstants, isNode, nameOf } from './nodes.ts';
import { ANY } from './script-scan.ts';

export interface ScannedLoad extends Loader {
  request: string;
  /** It is in a `try` that has a `catch`, or only its package's name is known. */
  optional: boolean;
  esm: boolean;
  /** The request is not spelled out in one string. */
  computed: boolean;
}

interface Scan {
  loads: ScannedLoad[];
  /** The relative path in each `new Worker(new URL('./file.js', base))`. */
  workers: string[];
  /** The top-level variables that hold a `require`. */
  loaders: string[];
}

const IGNORED = /(?:webpack|rspack)Ignore["']?\s*:\s*true/;
/** Each bundler brings its own parser, whose fields only the nodes themselves can tell. */
const walk = createWalker(Object.keys);

/**
 * Finds the loads in one module's ESTree, for an adapter whose bundler's graph lacks some. `outer`
 * names the variables of other modules that hold a `require`.
 */
export function scanLoads(program: object, code: string, outer: readonly string[] = []): Scan {
  if (!isNode(program)) throw new TypeError('The parser gave no syntax tree.');
  const sites: { node: Node; stack: Node[] }[] = [];
  // One walk serves both, since it takes as long as the parse.
  const bindings = readBindings(program, (root, visit) =>
    walk(root, (node, stack) => {
      visit(node, stack);
      if (mayLoad(node)) sites.push({ node, stack: [...stack] });
    }),
  );
  const loaderOf = loaderReader(code, bindings, outer);
  const evaluate = createEvaluator(lazy(() => findConstants(program, walk)));
  const loads: ScannedLoad[] = [];
  const workers: string[] = [];

  function add(call: Node, argument: Node | undefined, stack: Node[], loader?: Loader): void {
    if (!argument) return;
    const computed = !isLiteral(argument);
    for (const pattern of evaluate(argument)) {
      const partial = pattern.includes(ANY);
      const request = partial ? firstSegments(pattern) : pattern;
      if (!request || request.includes(ANY) || isAnchored(request)) continue;
      if (computed && !packageNameOf(request)) continue;
      const byMeta = !loader && call.type === 'CallExpression';
      loads.push({
        request,
        computed,
        optional: partial || isGuarded(stack, call),
        esm: !loader,
        hidden: byMeta || loader?.hidden || IGNORED.test(code.slice(call.start, call.end)),
        fromMeta: loader?.fromMeta ?? false,
      });
    }
  }

  for (const { node, stack } of sites) {
    if (node.type === 'ImportExpression') add(node, node.source, stack);
    else if (node.type === 'NewExpression') {
      const [path] =
        workerUrl(node)?.arguments.slice(0, 1).filter(isLiteral).flatMap(evaluate) ?? [];
      if (path && !/^(?:\w+:|\/)/.test(path)) workers.push(path.replace(/^(?!\.)/, './'));
    } else if (node.type === 'CallExpression') {
      const callee = calleeOf(node);
      const resolves = callee.type === 'MemberExpression' && nameOf(callee) === 'resolve';
      const subject = resolves ? callee.object : callee;
      const loader = loaderOf(subject, stack);
      if (loader || subject.type === 'MetaProperty') add(node, node.arguments[0], stack, loader);
    }
  }
  const loaders = bindings.topLevel
    .filter(({ values }) => values.some(({ node, stack }) => loaderOf(node, stack)))
    .map(({ name }) => name);
  return { loads, workers, loaders };
}

function mayLoad(node: Node): boolean {
  if (node.type === 'NewExpression') return workerUrl(node) !== undefined;
  if (node.type !== 'CallExpression') return node.type === 'ImportExpression';
  const { callee } = node;
  return callee.type !== 'MemberExpression' || /^(?:resolve|require)$/.test(nameOf(callee) ?? '');
}

function isLiteral(node: Node): boolean {
  return node.type === 'Literal' || (node.type === 'TemplateLiteral' && node.quasis.length === 1);
}

function workerUrl({ callee, arguments: [url] }: { callee: Node; arguments: Node[] }) {
  const isUrl = url?.type === 'NewExpression' && nameOf(url.callee) === 'URL';
  return nameOf(callee) === 'Worker' && isUrl ? url : undefined;
}

/** A `try` does not guard the functions that are defined in it, and without a `catch`, nothing. */
function isGuarded(stack: Node[], call: Node): boolean {
  const chain = [...stack.slice(stack.findLastIndex((node) => 'params' in node) + 1), call];
  return chain.some(
    (node, index) =>
      node.type === 'TryStatement' && node.handler && node.block === chain[index + 1],
  );
}
