import type { Node } from 'oxc-parser';
import { isAnchored, THIS_FILE } from './anchors.ts';
import type { Bindings } from './bindings.ts';
import { describeCallee, type Callee } from './callees.ts';
import type { Evaluate } from './evaluate.ts';
import { calleeOf, textOf, type Call } from './nodes.ts';
import { forgetUnanchored, isRelativePath, joinPatterns, UNKNOWN } from './patterns.ts';
import { ANY, CWD, HERE } from './script-scan.ts';

/** Functions whose result names the same file as their argument. */
const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|realpathSync|String|decodeURI(?:Component)?)$/;
/** The path module and its stand-ins, or a name that a compiler has made from one of them. */
const PATH_MODULE = /(?:^|[_$])(?:u|node)?pathe?(?:$|[_$/\d])|^posix$/i;
/** What code replaces to turn a URL into a path, or to change the slashes of one. */
const SCHEME_OR_SLASH = /^\^?file:|^\\\\?$/;

/** Evaluates a call of a function that works on paths. Most are recognized by name alone. */
export function evaluateCall(call: Call, evaluate: Evaluate, bindings: Bindings): string[] {
  const callee = describeCallee(call, bindings);
  const args = call.arguments;
  const member = calleeOf(call);
  const methodResult =
    member.type === 'MemberExpression' &&
    evaluateMethod(member.object, callee.name, args, evaluate);
  if (methodResult) return methodResult;
  const [first, second] = args;
  if (KEEPS_PATH.test(callee.name)) return first ? forgetUnanchored(evaluate(first)) : UNKNOWN;
  switch (callee.name) {
    case 'cwd':
      return /process/.test(callee.owner) ? [CWD] : UNKNOWN;
    case 'dirname':
      return first ? evaluate(first).map(parentFolderOf) : UNKNOWN;
    case 'URL':
      return first ? evaluateUrl(evaluate(first), second && evaluate(second)) : UNKNOWN;
    case 'join':
      return isOfPathModule(callee, args, evaluate)
        ? joinPatterns(args.map(evaluate), '/')
        : UNKNOWN;
    case 'resolve':
      return isOfPathModule(callee, args, evaluate) ? resolvePatterns(args.map(evaluate)) : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

export function parentFolderOf(pattern: string): string {
  if (!isAnchored(pattern)) return ANY;
  return pattern === THIS_FILE ? HERE : `${pattern}/..`;
}

/** The folder from which a relative URL starts, when `base` is its base. */
export function folderOfUrl(base: string): string {
  if (!isAnchored(base)) return ANY;
  return base.includes('/') ? base.replace(/\/[^/]*$/, '') : `${base}/..`;
}

/** Evaluates a method of a string, a URL or an array. For any other, it gives `undefined`. */
function evaluateMethod(
  object: Node,
  name: string,
  args: Node[],
  evaluate: Evaluate,
): string[] | undefined {
  switch (name) {
    case 'concat':
      return joinPatterns([object, ...args].map(evaluate));
    case 'toString':
      return forgetUnanchored(evaluate(object));
    case 'replace':
    case 'replaceAll':
      return SCHEME_OR_SLASH.test(searchTextOf(args[0]))
        ? forgetUnanchored(evaluate(object))
        : UNKNOWN;
    case 'join': {
      if (object.type !== 'ArrayExpression' || !args[0]) return undefined;
      const [separator = ANY] = evaluate(args[0]);
      const parts = object.elements.map((element) => (element ? evaluate(element) : UNKNOWN));
      return separator === '/' || separator === ' ' ? joinPatterns(parts, separator) : UNKNOWN;
    }
    default:
      return undefined;
  }
}

function searchTextOf(node: Node | undefined): string {
  return node && 'regex' in node ? node.regex.pattern : (textOf(node) ?? '');
}

/** `join` is also a method of arrays, and `resolve` one of promises. Those take one argument. */
function isOfPathModule({ name, owner }: Callee, args: Node[], evaluate: Evaluate): boolean {
  if (PATH_MODULE.test(owner)) return true;
  const [first] = args;
  if (!first || /^Promise$|^url$/i.test(owner)) return false;
  // This may be `require.resolve`, or else webpack's `__webpack_require__(1).resolve`.
  if (!/require/i.test(owner) && evaluate(first).some(isAnchored)) return true;
  // A resolver of modules has this name too, and takes a request and a base or options.
  return args.length > 1 && (name === 'join' || textOf(args.at(-1)) !== undefined);
}

/** As `path.resolve` does, this starts in the working folder, and anew at each absolute part. */
function resolvePatterns(parts: string[][]): string[] {
  const [firstPart = ['.'], ...laterParts] = parts;
  let paths = firstPart.map((path) =>
    path === '' || isRelativePath(path) ? `${CWD}/${path}` : path,
  );
  for (const part of laterParts) {
    const isAbsolute = (path: string): boolean => isAnchored(path) || path.startsWith('/');
    const relativeParts = part.filter((path) => !isAbsolute(path));
    paths = [...joinPatterns([paths, relativeParts], '/'), ...part.filter(isAbsolute)];
  }
  return paths.map((path) => path.replace(/(?<=.)\/+$/, ''));
}

/** In `new URL(input, base)`, the input takes the place of the last segment of the base. */
function evaluateUrl(inputs: string[], bases: string[] | undefined): string[] {
  if (!bases || inputs.every(isAnchored)) return forgetUnanchored(inputs);
  // A URL that ends in `.` or `..` names a folder, and gets a slash.
  const paths = inputs.map((input) => input.replace(/(?<=^|\/)\.\.?$/, '$&/'));
  return joinPatterns([bases.map(folderOfUrl), paths], '/');
}
