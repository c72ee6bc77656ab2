import type { Node } from 'oxc-parser';
import { describeCallee } from './callees.ts';
import { keyOf, nameOf, typedExpressionIn, type Call } from './nodes.ts';
import { pathFunctionOf } from './path-functions.ts';
import type { ScanState } from './scan-state.ts';
import { HERE, type PathUse } from './script-scan.ts';

type Use = PathUse['use'] | undefined;

/** The nodes that hand a value on as a part of their own. */
const CARRIES_VALUE =
  /^(?:(?:Array|Object|Logical|Await)Expression|Property|SpreadElement|TemplateLiteral)$/;
/** The members of a string that tell something about it, and give no path. */
const INSPECTS_TEXT = /^(?:length|protocol|startsWith|endsWith|includes|(?:lastI|i)ndexOf)$/;
/** The functions that only compare or show a path that they are given. */
const READS_NOTHING =
  /^(?:relative|basename|extname|isAbsolute|startsWith|endsWith|includes|(?:lastI|i)ndexOf|test|debug|emitWarning|_nodeModulePaths|\w*Error)$/;
const FILE_NAME = /\/[\w.-]+\.\w+$/;
const LOGGER = /^_*(?:console|log|logger)$/i;
const SHARED_OBJECT = /^(?:exports|module|global|globalThis)$/;

/**
 * Tells what the code around a path does with it. Gives `undefined` if no file is read by it, or
 * if it goes into a variable, each use of which is looked at in its turn.
 */
export function findUse(state: ScanState, path: Node, ancestors: Node[]): Use {
  let value = path;
  /** The innermost property that holds the path. */
  let key: string | undefined;
  for (const [index, parent] of [...ancestors.entries()].toReversed()) {
    if (!carries(parent, value)) {
      if (parent.type === 'CallExpression' || parent.type === 'NewExpression')
        return useInCall(state, parent, value, key);
      // Above a variable's declarator is its declaration, and above that any `export`.
      if (
        parent.type === 'VariableDeclarator' &&
        ancestors[index - 2]?.type === 'ExportNamedDeclaration'
      )
        return 'export';
      return useIn(state, parent, value, value === path);
    }
    key ??= keyOf(parent);
    value = parent;
  }
  return undefined;
}

function carries(parent: Node, child: Node): boolean {
  if (parent.type === 'BinaryExpression') return parent.operator === '+';
  if (parent.type === 'ConditionalExpression') return parent.test !== child;
  return CARRIES_VALUE.test(parent.type) || typedExpressionIn(parent) === child;
}

/** `isBare` tells that `value` is the path itself, and not something that holds it. */
function useIn(state: ScanState, parent: Node, value: Node, isBare: boolean): Use {
  const isFollowed = (variable: Node) =>
    isBare && state.getBindings().constantOf(variable) === value;
  switch (parent.type) {
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'ExpressionStatement':
      return undefined;
    case 'MemberExpression':
      return parent.object !== value || INSPECTS_TEXT.test(nameOf(parent) ?? '')
        ? undefined
        : 'pass';
    case 'VariableDeclarator':
      return isFollowed(parent.id) ? undefined : 'pass';
    case 'AssignmentExpression':
      if (parent.left === value || isFollowed(parent.left)) return undefined;
      return SHARED_OBJECT.test(rootNameOf(parent.left)) ? 'export' : 'pass';
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
      return 'export';
    default:
      return 'test' in parent && parent.test === value ? undefined : 'pass';
  }
}

function useInCall(state: ScanState, call: Call, argument: Node, key: string | undefined): Use {
  const callee = describeCallee(call, state.getBindings());
  if (callee.name === 'relative' && isNamedTarget(state, call, argument)) return 'pass';
  // Code that moves into a folder goes on to use relative paths.
  if (callee.name === 'chdir') return state.isApp ? 'check' : 'pass';
  if (READS_NOTHING.test(callee.name) || LOGGER.test(callee.owner)) return undefined;
  if (callee.name.startsWith('replace') && call.arguments[0] === argument) return undefined;
  // These options say where a resolver starts to look for packages.
  if (/resolve/i.test(callee.name + callee.owner) && (key === 'paths' || key === 'basedir'))
    return undefined;
  const pathFunction = pathFunctionOf(callee);
  if (pathFunction?.uses[0] !== 'run') return 'pass';
  if (key === 'cwd') return undefined;
  return key === undefined ? 'run' : 'pass';
}

/** `relative(process.cwd(), file)` is still a path of that file. */
function isNamedTarget(state: ScanState, call: Call, argument: Node): boolean {
  const isNamedFile = (path: string) => path.startsWith(HERE) && FILE_NAME.test(path);
  return call.arguments[1] === argument && state.evaluate(argument).every(isNamedFile);
}

/** `module` for `module.exports.root`. */
function rootNameOf(target: Node): string {
  let root = target;
  while (root.type === 'MemberExpression') root = root.object;
  return nameOf(root) ?? '';
}
