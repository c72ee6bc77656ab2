import type { Node } from 'oxc-parser';
import type { Binding, Bindings } from './bindings.ts';
import { calleeOf, nameOf } from './nodes.ts';

/** An expression that is a `require`. */
export interface Loader {
  /** It is written so that a bundler may leave it to Node. */
  hidden: boolean;
  /** It was created from `import.meta.url`. */
  fromMeta: boolean;
}

type LoaderOf = (node: Node, stack: Node[]) => Loader | undefined;

const PLAIN: Loader = { hidden: false, fromMeta: false };
const HIDDEN: Loader = { hidden: true, fromMeta: false };
/** Rollup and esbuild rename a `require` that would clash. */
const REQUIRE = /^_*require(?:\$\d+)?$/;
const MOST_DEPTH = 40;

/** Gives a test of expressions. `outer` names the globals that hold a `require`. */
export function loaderReader(code: string, { find }: Bindings, outer: readonly string[]): LoaderOf {
  const makers = new Set(code.match(/(?<=\bcreateRequire(?: as |: ?))[\w$]+/g));
  const known = new Map<Binding, Loader | undefined>();
  let depth = 0;

  function ofVariable(name: string, stack: Node[]): Loader | undefined {
    const binding = find(name, stack);
    const byName = REQUIRE.test(name) ? PLAIN : undefined;
    if (!binding)
      return name === '__non_webpack_require__' || outer.includes(name) ? HIDDEN : byName;
    // Code that another bundler wrote may pass its own `require` around.
    if (binding.isParameter) return undefined;
    if (!known.has(binding) && depth < MOST_DEPTH) {
      // A variable may be assigned to itself.
      known.set(binding, undefined);
      depth++;
      known.set(binding, mostHidden(binding.values.map((one) => loaderOf(one.node, one.stack))));
      depth--;
    }
    return known.get(binding) ?? byName;
  }

  function ofCall(callee: Node, [first]: Node[]): Loader | undefined {
    const name = nameOf(callee) ?? '';
    if (makers.has(name) || /^createRequire(?:\$\d+)?$/.test(name)) {
      const anchor = first ? code.slice(first.start, first.end) : '';
      return { hidden: true, fromMeta: anchor.includes('import.meta.url') };
    }
    if (name === 'eval' && first?.type === 'Literal' && first.value === 'require') return HIDDEN;
    // In an ES module, Rolldown writes `__require()('name')`.
    return !first && /^__require(?:\$\d+)?$/.test(name) ? PLAIN : undefined;
  }

  function loaderOf(node: Node, stack: Node[]): Loader | undefined {
    switch (node.type) {
      case 'Identifier':
        return ofVariable(node.name, stack);
      case 'CallExpression':
        return ofCall(calleeOf(node), node.arguments);
      case 'ConditionalExpression':
        return mostHidden([loaderOf(node.consequent, stack), loaderOf(node.alternate, stack)]);
      case 'LogicalExpression':
        return mostHidden([loaderOf(node.left, stack), loaderOf(node.right, stack)]);
      case 'MemberExpression': {
        const { object } = node;
        const ofModule = object.type === 'Identifier' && object.name === 'module';
        const isRequire = ofModule && nameOf(node) === 'require' && !find('module', stack);
        return isRequire ? PLAIN : undefined;
      }
      default:
        return undefined;
    }
  }

  return loaderOf;
}

function mostHidden(loaders: (Loader | undefined)[]): Loader | undefined {
  return loaders.find((one) => one?.hidden) ?? loaders.find(Boolean);
}
