import type { Node } from 'oxc-parser';
import { calleeOf, nameOf } from './nodes.ts';
import { ANY, HERE } from './script-scan.ts';

/** The file itself. Its name is never needed, only its folder. */
export const THIS_FILE = `${HERE}/\u0002`;

const UNKNOWN = [ANY];
const MOST_ALTERNATIVES = 16;
const MOST_DEPTH = 40;
const UNCHANGED =
  /^(?:fileURLToPath|pathToFileURL|normalize|realpathSync|String|decodeURI(?:Component)?)(?:\$\d+)?$/;

export const isAnchored = (pattern: string): boolean => pattern.startsWith(HERE);

/** The place that an expression stands for by itself, such as `__dirname`. */
export function anchorOf(node: Node): string | undefined {
  if (node.type === 'Identifier')
    return node.name === '__dirname' ? HERE : node.name === '__filename' ? THIS_FILE : undefined;
  if (
    node.type !== 'MemberExpression' ||
    (node.object.type !== 'MetaProperty' && nameOf(node.object) !== 'module')
  )
    return undefined;
  const name = nameOf(node) ?? '';
  return /^(?:url|filename)$/.test(name)
    ? THIS_FILE
    : /^(?:dirname|path)$/.test(name)
      ? HERE
      : undefined;
}

/** Gives a function for the patterns of the strings that an expression can be. */
export function createEvaluator(
  constants: () => ReadonlyMap<string, Node>,
): (node: Node) => string[] {
  let depth = 0;
  const known = new Map<Node, string[]>();

  function evaluate(node: Node): string[] {
    let patterns = known.get(node);
    if (patterns) return patterns;
    if (depth >= MOST_DEPTH) return UNKNOWN;
    // A constant may be defined by way of itself.
    known.set(node, UNKNOWN);
    depth++;
    patterns = [...new Set(compute(node))];
    depth--;
    known.set(node, patterns);
    return patterns;
  }

  function compute(node: Node): string[] {
    const anchor = anchorOf(node);
    if (anchor) return [anchor];
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' ? [node.value] : UNKNOWN;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value }, index) => [
            [value.cooked ?? ANY],
            ...node.expressions.slice(index, index + 1).map(evaluate),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+'
          ? joined([evaluate(node.left), evaluate(node.right)])
          : UNKNOWN;
      case 'ConditionalExpression':
        return [...evaluate(node.consequent), ...evaluate(node.alternate)];
      case 'LogicalExpression':
        return [...(node.operator === '&&' ? [] : evaluate(node.left)), ...evaluate(node.right)];
      case 'Identifier': {
        const value = constants().get(node.name);
        return value ? evaluate(value) : UNKNOWN;
      }
      case 'MemberExpression':
        if (nameOf(node) === 'sep') return ['/'];
        return /^(?:href|pathname)$/.test(nameOf(node) ?? '')
          ? anchoredOnly(evaluate(node.object))
          : UNKNOWN;
      case 'NewExpression':
      case 'CallExpression':
        return ofCall(calleeOf(node), node.arguments);
      default:
        return UNKNOWN;
    }
  }

  function ofCall(callee: Node, args: Node[]): string[] {
    const name = nameOf(callee)?.replace(/\$\d+$/, '') ?? '';
    const object = callee.type === 'MemberExpression' ? callee.object : undefined;
    if (name === 'concat' && object) return joined([object, ...args].map(evaluate));
    if (name === 'toString' && object) return anchoredOnly(evaluate(object));
    if (!UNCHANGED.test(name) && !/^(?:URL|dirname|join|resolve)$/.test(name)) return UNKNOWN;
    const [first = UNKNOWN, ...rest] = args.map(evaluate);
    if (UNCHANGED.test(name)) return anchoredOnly(first);
    if (name === 'dirname')
      return anchoredOnly(first).map((one) =>
        one === THIS_FILE ? HERE : one === ANY ? ANY : `${one}/..`,
      );
    if (name === 'URL') {
      const bases = anchoredOnly(rest[0] ?? first).map((one) =>
        rest[0] ? one.replace(/\/[^/]*$/, '') : one,
      );
      return rest[0] ? joined([bases, first], '/') : bases;
    }
    // `join` is an array's method too, and `resolve` a promise's.
    const ofPaths = first.some(isAnchored) || (name === 'join' && args.length > 1);
    return ofPaths ? joined([first, ...rest], '/') : UNKNOWN;
  }

  return evaluate;
}

function anchoredOnly(patterns: string[]): string[] {
  return patterns.map((one) => (isAnchored(one) ? one : ANY));
}

function joined(parts: string[][], separator = ''): string[] {
  const [first = [''], ...rest] = parts;
  return rest.reduce((starts, ends) => {
    const few = starts.length * ends.length > MOST_ALTERNATIVES ? UNKNOWN : ends;
    // A path in the middle of other text is no longer one, except after `file://`.
    const add = (start: string, end: string): string =>
      /^(?:file:\/\/)?$/.test(start) && !separator
        ? end
        : start + separator + (isAnchored(end) ? ANY : end);
    return starts.flatMap((start) => few.map((end) => add(start, end).replaceAll(ANY + ANY, ANY)));
  }, first);
}
