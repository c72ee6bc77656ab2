import type { Node } from 'oxc-parser';
import type { Bindings } from './bindings.ts';
import { calleeOf, nameOf, textOf } from './nodes.ts';

/** What can be told about a function that is called, whatever local name it was given. */
export interface Callee {
  /** Its name where it is defined: `join` for `j` after `import { join as j } from 'path'`. */
  name: string;
  /**
   * The module that it comes from, without `node:`. If that is unknown, this is the name of the
   * object that it is called on, which compilers make from the module's, as in `path_1`.
   */
  owner: string;
}

/** Bundlers add a suffix such as `$1` to a name that would clash. */
const BUNDLER_SUFFIX = /\$\d+$/;
/** Functions that give a module, or one of its functions, back in another form. */
const WRAPS_MODULE = /interop|^__(?:toESM|import(?:Star|Default))|^promisify$/i;
/** How many variables are followed, one to the next. This also ends any cycle. */
const MAX_DEPTH = 8;

export function describeCallee(call: { callee: Node }, bindings: Bindings): Callee {
  const callee = calleeOf(call);
  const takenKey = bindings.find(callee)?.takenFrom?.key;
  const value = bindings.constantOf(callee);
  const memberName = value?.type === 'MemberExpression' ? nameOf(value) : undefined;
  const name = takenKey ?? memberName ?? nameOf(callee) ?? '';
  const owner = moduleOf(callee, bindings, 0)?.replace(/^node:/, '') ?? receiverNameOf(callee);
  return { name: name.replace(BUNDLER_SUFFIX, ''), owner };
}

/** The request of the module that an expression is, or is a member of. */
function moduleOf(node: Node | undefined, bindings: Bindings, depth: number): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (node?.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
      return textOf(node.source);
    case 'Identifier': {
      const source = bindings.find(node)?.takenFrom?.source ?? bindings.constantOf(node);
      return moduleOf(source, bindings, depth + 1);
    }
    case 'MemberExpression':
      return moduleOf(node.object, bindings, depth + 1);
    case 'AwaitExpression':
      return moduleOf(node.argument, bindings, depth + 1);
    case 'CallExpression': {
      const name = nameOf(calleeOf(node)) ?? '';
      if (WRAPS_MODULE.test(name)) return moduleOf(node.arguments[0], bindings, depth + 1);
      return /require/i.test(name) ? textOf(node.arguments[0]) : undefined;
    }
    default:
      return undefined;
  }
}

function receiverNameOf(callee: Node): string {
  if (callee.type !== 'MemberExpression') return '';
  const { object } = callee;
  // webpack writes `path_default().join`, and other compilers `path_1.default.join`.
  if (object.type === 'CallExpression') return nameOf(object.callee) ?? '';
  const name = nameOf(object) ?? '';
  return name === 'default' ? receiverNameOf(object) : name;
}
