import type { Node } from 'estree';
import { walk } from 'estree-walker';
import type { PluginContext } from 'rollup';
import { isRolldown } from './module-graph.ts';
import { isVite } from './vite.ts';

/** A load by a literal name in rendered code. */
export interface RuntimeLoad {
  request: string;
  optional: boolean;
  esm: boolean;
}

const MAY_LOAD =
  /(?:require[\w$]*|import|\.resolve)\s*\(\s*(?:\/\*|['"`])|createRequire|__require|Worker\(/;
/** Rollup and esbuild rename a `require` that would clash. */
const REQUIRE = /^_*require(?:\$\d+)?$/;
/** Rolldown has yet to fill in the name of one of its own chunks. */
const HASH_PLACEHOLDER = '!~{';
/** The first is for Rollup's parser, the second for Rolldown's. */
const PARSING = { allowReturnOutsideFunction: true, preserveParens: false };

/**
 * Finds the loads that Rollup's graph lacks: `require` from `createRequire`, and those in a `try`,
 * which @rollup/plugin-commonjs leaves as they are. It also tells which `import()` is in a `try`.
 */
export function findRuntimeLoads(context: PluginContext, code: string): RuntimeLoad[] {
  if (!MAY_LOAD.test(code)) return [];
  const loads: RuntimeLoad[] = [];
  const created = new Set<string>();
  const stack: Node[] = [];
  // These two bundle such a worker for the browser, so their users expect it of a server build.
  const dropsWorkers = isRolldown(context) || isVite(context);

  const isRequire = (node: Node): boolean => {
    if (node.type === 'CallExpression') {
      // In an ES module, Rolldown writes `__require()('name')`.
      const isGetter =
        node.arguments.length === 0 && /^__require(?:\$\d+)?$/.test(nameOf(node.callee) ?? '');
      return isGetter || isCreateRequire(node);
    }
    if (node.type !== 'Identifier') return false;
    // Code that another bundler wrote may pass its own `require` around.
    const shadowed = stack.some(
      (outer) =>
        'params' in outer &&
        outer.params.some((one) => one.type === 'Identifier' && one.name === node.name),
    );
    return (created.has(node.name) || REQUIRE.test(node.name)) && !shadowed;
  };
  const isLoader = (callee: Node): boolean =>
    callee.type === 'MemberExpression'
      ? nameOf(callee) === 'resolve' &&
        (callee.object.type === 'MetaProperty' || isRequire(callee.object))
      : isRequire(callee);

  walk(context.parse(code, PARSING), {
    enter(node) {
      stack.push(node);
      if (
        node.type === 'VariableDeclarator' &&
        node.id.type === 'Identifier' &&
        isCreateRequire(node.init)
      ) {
        created.add(node.id.name);
      }
      const worker = dropsWorkers ? workerFile(node) : undefined;
      if (worker) loads.push({ request: worker, optional: false, esm: true });
      const loadsByCall = node.type === 'CallExpression' && isLoader(node.callee);
      const request = literal(
        loadsByCall
          ? node.arguments[0]
          : node.type === 'ImportExpression'
            ? node.source
            : undefined,
      );
      const byMeta =
        loadsByCall &&
        node.callee.type === 'MemberExpression' &&
        node.callee.object.type === 'MetaProperty';
      if (request && !request.includes(HASH_PLACEHOLDER))
        loads.push({ request, optional: isGuarded(stack), esm: !loadsByCall || byMeta });
    },
    leave: () => void stack.pop(),
  });
  return loads;
}

function isCreateRequire(node: Node | null | undefined): boolean {
  return (
    node?.type === 'CallExpression' && /^createRequire(?:\$\d+)?$/.test(nameOf(node.callee) ?? '')
  );
}

/** The relative path in `new Worker(new URL('./file.js', base))`. */
function workerFile(node: Node): string | undefined {
  if (node.type !== 'NewExpression' || nameOf(node.callee) !== 'Worker') return undefined;
  const [url] = node.arguments;
  if (url?.type !== 'NewExpression' || nameOf(url.callee) !== 'URL') return undefined;
  const path = literal(url.arguments[0]);
  if (path === undefined || /^(?:\w+:|\/)/.test(path) || path.includes(HASH_PLACEHOLDER))
    return undefined;
  return path.startsWith('.') ? path : `./${path}`;
}

function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameOf(node.property);
  // In CommonJS, Rolldown writes `(0, module.createRequire)(…)`.
  if (node?.type === 'SequenceExpression') return nameOf(node.expressions.at(-1));
  return node?.type === 'Identifier' ? node.name : undefined;
}

function literal(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** Whether the innermost node is in the block of a `try` within its own function. */
function isGuarded(stack: Node[]): boolean {
  const inFunction = stack.slice(stack.findLastIndex((node) => 'params' in node) + 1);
  return inFunction.some(
    (node, index) => node.type === 'TryStatement' && node.block === inFunction[index + 1],
  );
}
