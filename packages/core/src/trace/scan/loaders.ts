import type { Node } from 'oxc-parser';
import type { Binding, Bindings } from './bindings.ts';
import { findCreateRequireAliases, isCreateRequireName } from './create-require.ts';
import { calleeOf, nameOf } from './nodes.ts';

/** Describes an expression whose value is a `require` function. */
export interface Loader {
  /** The expression is written in such a way that a bundler may leave its calls to Node. */
  hidden: boolean;
  /** The function was created from `import.meta.url`. */
  fromMeta: boolean;
}

const PLAIN_LOADER: Loader = { hidden: false, fromMeta: false };
const HIDDEN_LOADER: Loader = { hidden: true, fromMeta: false };
/** Rollup and esbuild rename a `require` that would clash, as to `require$1` or `__require`. */
const REQUIRE_NAME = /^_*require(?:\$\d+)?$/;
/** In an ES module, Rolldown writes `__require()('name')`. */
const ROLLDOWN_REQUIRE_GETTER = /^__require(?:\$\d+)?$/;
/** How many variables are followed, one to the next. The limit protects the call stack. */
const MAX_DEPTH = 40;

/** Tells which expressions of one module are a `require`, following its variables. */
export class LoaderFinder {
  readonly #code: string;
  readonly #bindings: Bindings;
  readonly #globalLoaders: readonly string[];
  readonly #createRequireAliases: ReadonlySet<string>;
  readonly #loaderByBinding = new Map<Binding, Loader | undefined>();
  #depth = 0;

  /** `globalLoaders` names the variables from outside the module that hold a `require`. */
  constructor(code: string, bindings: Bindings, globalLoaders: readonly string[]) {
    this.#code = code;
    this.#bindings = bindings;
    this.#globalLoaders = globalLoaders;
    this.#createRequireAliases = findCreateRequireAliases(code);
  }

  /** Gives `undefined` if the expression is no `require`. */
  find(node: Node): Loader | undefined {
    switch (node.type) {
      case 'Identifier':
        return this.#findInVariable(node.name, this.#bindings.find(node));
      case 'CallExpression':
        return this.#findInCall(calleeOf(node), node.arguments[0]);
      case 'ConditionalExpression':
        return preferHidden([this.find(node.consequent), this.find(node.alternate)]);
      case 'LogicalExpression':
        return preferHidden([this.find(node.left), this.find(node.right)]);
      case 'MemberExpression': {
        const { object } = node;
        const isMemberOfModule = object.type === 'Identifier' && object.name === 'module';
        if (!isMemberOfModule || nameOf(node) !== 'require') return undefined;
        const isShadowed = this.#bindings.find(object) !== undefined;
        return isShadowed ? undefined : PLAIN_LOADER;
      }
      default:
        return undefined;
    }
  }

  #findInVariable(name: string, binding: Binding | undefined): Loader | undefined {
    const loaderByName = REQUIRE_NAME.test(name) ? PLAIN_LOADER : undefined;
    // An import counts as a global, since its value is in another module.
    if (!binding || binding.takenFrom?.source.type === 'ImportDeclaration') {
      const isHidden = name === '__non_webpack_require__' || this.#globalLoaders.includes(name);
      return isHidden ? HIDDEN_LOADER : loaderByName;
    }
    // Code that another bundler wrote may pass its own `require` around, which is not Node's.
    if (binding.isParameter) return undefined;
    return this.#findInValues(binding) ?? loaderByName;
  }

  #findInValues(binding: Binding): Loader | undefined {
    if (this.#loaderByBinding.has(binding)) return this.#loaderByBinding.get(binding);
    if (this.#depth >= MAX_DEPTH) return undefined;
    // A variable may be assigned to itself. This placeholder ends such a cycle.
    this.#loaderByBinding.set(binding, undefined);
    this.#depth++;
    const loaders = binding.values.map((value) => this.find(value));
    this.#depth--;
    const loader = preferHidden(loaders);
    this.#loaderByBinding.set(binding, loader);
    return loader;
  }

  #findInCall(callee: Node, argument: Node | undefined): Loader | undefined {
    const name = nameOf(callee) ?? '';
    if (isCreateRequireName(name, this.#createRequireAliases)) {
      const argumentCode = argument ? this.#code.slice(argument.start, argument.end) : '';
      return { hidden: true, fromMeta: argumentCode.includes('import.meta.url') };
    }
    if (name === 'eval' && argument?.type === 'Literal' && argument.value === 'require')
      return HIDDEN_LOADER;
    return !argument && ROLLDOWN_REQUIRE_GETTER.test(name) ? PLAIN_LOADER : undefined;
  }
}

/** Picks one of the loaders that an expression can be, and a hidden one if there is any. */
function preferHidden(loaders: (Loader | undefined)[]): Loader | undefined {
  return loaders.find((loader) => loader?.hidden) ?? loaders.find(Boolean);
}
