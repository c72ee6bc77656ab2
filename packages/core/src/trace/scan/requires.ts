import type { Node } from 'oxc-parser';
import type { Binding, Bindings } from './bindings.ts';
import { describeCallee } from './callees.ts';
import { findCreateRequireAliases, isCreateRequireName } from './create-require.ts';
import { calleeOf, nameOf, textOf } from './nodes.ts';

/** Describes an expression whose value is Node's `require`. */
export interface Require {
  /** The argument of the `createRequire` that made it. */
  base?: Node | undefined;
  /** The expression may be another function instead. */
  isDoubtful?: boolean;
}

/** Tells which expressions of a script are a `require`, under whatever name. */
export interface RequireFinder {
  /** When this is false, no variable but `require` can hold one. */
  mayBeRenamed: boolean;
  find(node: Node): Require | undefined;
  /** Whether `node` is the function that a bundler writes for an ES module to call `require`. */
  isShim(node: Node): boolean;
}

const MAY_RENAME =
  /[=?:|&]\s*(?:module\.)?require\b(?!\s*[(.])|createRequire|__require|_webpack_require_|eval\(/;
/** The names under which bundlers hand a `require` from one of their chunks to another. */
export const BUNDLER_REQUIRE = /^(?:__require(?:\$?\d+)?|__non_webpack_require__)$/;
/** The objects that have a `require` method: `module`, `require.main` and `process.mainModule`. */
const MODULE_OBJECT = /^(?:module|main|mainModule)$/;
/** The messages with which the shims of esbuild and Rolldown fail. */
const SHIM_MESSAGE = /Dynamic require of|Calling `require` for/;
const NO_ALIASES = new Set<string>();
const MAX_SHIM_LENGTH = 800;
/** How many variables are followed, one to the next. The limit protects the call stack. */
const MAX_DEPTH = 40;

/** If this is false, no variable but `require` can hold one. */
export function mayRenameRequire(code: string): boolean {
  return MAY_RENAME.test(code);
}

export function createRequireFinder(code: string, getBindings: () => Bindings): RequireFinder {
  const mayBeRenamed = mayRenameRequire(code);
  const hasShim = mayBeRenamed && SHIM_MESSAGE.test(code);
  const aliases = mayBeRenamed ? findCreateRequireAliases(code) : NO_ALIASES;
  const requireByBinding = new Map<Binding, Require | undefined>();

  function isShim(node: Node): boolean {
    if (!hasShim || node.type !== 'CallExpression' || !('params' in node.callee)) return false;
    return (
      node.end - node.start < MAX_SHIM_LENGTH && SHIM_MESSAGE.test(code.slice(node.start, node.end))
    );
  }

  function find(node: Node, depth = 0): Require | undefined {
    if (node.type === 'MemberExpression')
      return nameOf(node) === 'require' && MODULE_OBJECT.test(nameOf(node.object) ?? '')
        ? {}
        : undefined;
    if (node.type === 'Identifier') {
      const binding = mayBeRenamed ? getBindings().find(node) : undefined;
      return (binding && findInVariable(binding, depth)) ?? findByName(node.name, binding);
    }
    if (node.type !== 'CallExpression' || !mayBeRenamed) return undefined;
    const name = nameOf(calleeOf(node)) ?? '';
    // A minifier gives the alias a short name, which other scopes use too.
    const isAlias =
      aliases.has(name) && describeCallee(node, getBindings()).name === 'createRequire';
    if (isAlias || isCreateRequireName(name, NO_ALIASES)) return { base: node.arguments[0] };
    return isShim(node) || (name === 'eval' && textOf(node.arguments[0]) === 'require')
      ? {}
      : undefined;
  }

  function findInVariable(binding: Binding, depth: number): Require | undefined {
    if (binding.values.length === 0 || depth > MAX_DEPTH) return undefined;
    if (requireByBinding.has(binding)) return requireByBinding.get(binding);
    // A variable may be assigned to itself. This placeholder ends such a cycle.
    requireByBinding.set(binding, undefined);
    const candidates = binding.values
      .flatMap(alternativesOf)
      .map((value) => find(value, depth + 1));
    const found = candidates.find(Boolean);
    const isDoubtful =
      binding.hasOtherValues || candidates.some((other) => !other || other.isDoubtful);
    requireByBinding.set(binding, found && { base: found.base, isDoubtful });
    return requireByBinding.get(binding);
  }

  return { mayBeRenamed, find, isShim };
}

function findByName(name: string, binding: Binding | undefined): Require | undefined {
  // Code that a bundler wrote may pass a `require` of its own around, which is not Node's.
  if (name === 'require') return { isDoubtful: binding?.isParameter ?? false };
  const isFromOutside = !binding || binding.takenFrom !== undefined;
  return isFromOutside && BUNDLER_REQUIRE.test(name) ? {} : undefined;
}

/** The expressions of which one gives `node` its value. */
function alternativesOf(node: Node): Node[] {
  const alternatives = [node];
  const leaves: Node[] = [];
  for (const next of alternatives) {
    if (next.type === 'ConditionalExpression') alternatives.push(next.consequent, next.alternate);
    else if (next.type === 'LogicalExpression') alternatives.push(next.left, next.right);
    else leaves.push(next);
  }
  return leaves;
}
