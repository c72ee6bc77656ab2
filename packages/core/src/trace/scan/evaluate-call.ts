import type { Node } from 'oxc-parser';
import { isAnchored, THIS_FILE } from './anchors.ts';
import type { Evaluate } from './evaluate.ts';
import { nameOf } from './nodes.ts';
import { forgetUnanchored, joinPatterns, UNKNOWN } from './patterns.ts';
import { ANY, HERE } from './script-scan.ts';

/** Bundlers add a suffix such as `$1` to a name that would clash. */
const BUNDLER_SUFFIX = /\$\d+$/;
/** Functions whose result names the same file as their argument. */
const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|realpathSync|String|decodeURI(?:Component)?)(?:\$\d+)?$/;
const BUILDS_PATH = /^(?:URL|dirname|join|resolve)$/;

/** Evaluates a call of a function that works on paths. Functions are recognized by name alone. */
export function evaluateCall(callee: Node, args: Node[], evaluate: Evaluate): string[] {
  const name = nameOf(callee)?.replace(BUNDLER_SUFFIX, '') ?? '';
  if (callee.type === 'MemberExpression') {
    if (name === 'concat') return joinPatterns([callee.object, ...args].map(evaluate));
    if (name === 'toString') return forgetUnanchored(evaluate(callee.object));
  }
  const keepsPath = KEEPS_PATH.test(name);
  if (!keepsPath && !BUILDS_PATH.test(name)) return UNKNOWN;

  const [firstArgument = UNKNOWN, ...laterArguments] = args.map(evaluate);
  if (keepsPath) return forgetUnanchored(firstArgument);
  if (name === 'dirname') return firstArgument.map(parentFolderOf);
  if (name === 'URL') return evaluateUrl(firstArgument, laterArguments[0]);
  // `join` is also a method of arrays, which takes one argument, and `resolve` one of promises.
  const joinsPaths = firstArgument.some(isAnchored) || (name === 'join' && args.length > 1);
  return joinsPaths ? joinPatterns([firstArgument, ...laterArguments], '/') : UNKNOWN;
}

function parentFolderOf(pattern: string): string {
  if (!isAnchored(pattern)) return ANY;
  return pattern === THIS_FILE ? HERE : `${pattern}/..`;
}

/** In `new URL(input, base)`, the input takes the place of the last segment of the base. */
function evaluateUrl(inputs: string[], bases: string[] | undefined): string[] {
  if (!bases) return forgetUnanchored(inputs);
  const folders = forgetUnanchored(bases).map((base) => base.replace(/\/[^/]*$/, ''));
  return joinPatterns([folders, inputs], '/');
}
