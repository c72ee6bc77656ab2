import type { Node } from 'oxc-parser';
import { firstSegments, packageNameOf } from '../../npm/specifier.ts';
import { holdsAnchor } from './anchors.ts';
import { findBindings, type Bindings } from './bindings.ts';
import { createEvaluator, type Evaluate } from './evaluate.ts';
import { LoaderFinder, type Loader } from './loaders.ts';
import { calleeOf, isLiteral, isNode, nameOf } from './nodes.ts';
import { ANY } from './script-scan.ts';
import { createWalker } from './walker.ts';
import { workerPathOf, workerUrlOf } from './workers.ts';

export interface ScannedLoad extends Loader {
  request: string;
  /** The load is in a `try` that has a `catch`, or only the name of its package is known. */
  optional: boolean;
  esm: boolean;
  /** The request is not spelled out in one string. */
  computed: boolean;
}

interface ModuleScan {
  loads: ScannedLoad[];
  /** The relative path in each `new Worker(new URL('./file.js', base))`. */
  workers: string[];
  /** The top-level variables that hold a `require`. */
  loaders: string[];
}

/** A node with a copy of its ancestors. */
interface NodeInScope {
  node: Node;
  ancestors: Node[];
}

/** A call that loads or resolves something. */
interface LoadCall extends NodeInScope {
  argument: Node | undefined;
  /** The `require` that is used. There is none for `import()` and `import.meta.resolve()`. */
  loader: Loader | undefined;
}

const IGNORE_COMMENT = /(?:webpack|rspack)Ignore["']?\s*:\s*true/;
/** Each bundler brings its own parser, so the walker has to ask each node for its fields. */
const walk = createWalker(Object.keys);

/**
 * Finds the loads in one module's ESTree, for an adapter whose bundler's graph lacks some of them.
 * `globalLoaders` names the variables of other modules that hold a `require`.
 */
export function scanLoads(
  program: object,
  code: string,
  globalLoaders: readonly string[] = [],
): ModuleScan {
  if (!isNode(program)) throw new TypeError('The parser gave no syntax tree.');
  const { bindings, candidates } = findBindingsAndCandidates(program);
  const loaderFinder = new LoaderFinder(code, bindings, globalLoaders);
  const evaluate = createEvaluator(() => bindings);

  const loads: ScannedLoad[] = [];
  const workers: string[] = [];
  for (const { node, ancestors } of candidates) {
    if (node.type === 'NewExpression') {
      const workerPath = workerPathOf(node, evaluate);
      if (workerPath) workers.push(workerPath);
    } else {
      const call = asLoadCall(node, ancestors, loaderFinder);
      if (!call) continue;
      for (const load of describeLoads(call, code, evaluate)) loads.push(load);
    }
  }
  const loaders = bindings.topLevel
    .filter(({ values }) => values.some((value) => loaderFinder.find(value)))
    .map(({ name }) => name);
  return { loads, workers, loaders };
}

/** Finds the variables and the possible loads in one walk, since a walk is as slow as a parse. */
function findBindingsAndCandidates(program: Node): {
  bindings: Bindings;
  candidates: NodeInScope[];
} {
  const candidates: NodeInScope[] = [];
  const bindings = findBindings(program, (root, visit) =>
    walk(root, (node, ancestors) => {
      visit(node, ancestors);
      if (mayLoad(node)) candidates.push({ node, ancestors: [...ancestors] });
    }),
  );
  return { bindings, candidates };
}

function mayLoad(node: Node): boolean {
  if (node.type === 'NewExpression') return workerUrlOf(node) !== undefined;
  if (node.type !== 'CallExpression') return node.type === 'ImportExpression';
  if (node.callee.type !== 'MemberExpression') return true;
  const method = nameOf(node.callee);
  return method === 'resolve' || method === 'require';
}

function asLoadCall(
  node: Node,
  ancestors: Node[],
  loaderFinder: LoaderFinder,
): LoadCall | undefined {
  if (node.type === 'ImportExpression')
    return { node, ancestors, argument: node.source, loader: undefined };
  if (node.type !== 'CallExpression') return undefined;
  const callee = calleeOf(node);
  const isResolve = callee.type === 'MemberExpression' && nameOf(callee) === 'resolve';
  const subject = isResolve ? callee.object : callee;
  const loader = loaderFinder.find(subject);
  if (!loader && subject.type !== 'MetaProperty') return undefined;
  return { node, ancestors, argument: node.arguments[0], loader };
}

/** Gives one load for each request that the call may make. */
function describeLoads(call: LoadCall, code: string, evaluate: Evaluate): ScannedLoad[] {
  const { node, argument, loader } = call;
  if (!argument) return [];
  const computed = !isLiteral(argument);
  return evaluate(argument).flatMap((pattern) => {
    // Of a request such as `'pkg/locale/' + name`, the name of the package is still known.
    const isPartial = pattern.includes(ANY);
    const request = isPartial ? firstSegments(pattern) : pattern;
    if (!request || request.includes(ANY) || holdsAnchor(request)) return [];
    if (computed && !packageNameOf(request)) return [];
    return {
      request,
      computed,
      optional: isPartial || isGuarded(call),
      esm: !loader,
      hidden: isHidden(call) || IGNORE_COMMENT.test(code.slice(node.start, node.end)),
      fromMeta: loader?.fromMeta ?? false,
    };
  });
}

function isHidden({ node, loader }: LoadCall): boolean {
  // A plain call that has no `require` is `import.meta.resolve()`, which bundlers leave to Node.
  return loader ? loader.hidden : node.type === 'CallExpression';
}

/** A `try` guards nothing without a `catch`, and never the functions that are defined in it. */
function isGuarded({ node, ancestors }: LoadCall): boolean {
  const functionIndex = ancestors.findLastIndex((ancestor) => 'params' in ancestor);
  const chain = [...ancestors.slice(functionIndex + 1), node];
  return chain.some(
    (outer, index) =>
      outer.type === 'TryStatement' && outer.handler && outer.block === chain[index + 1],
  );
}
