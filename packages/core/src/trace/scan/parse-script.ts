import { parse, type Node } from 'oxc-parser';
import { isReference } from './nodes.ts';
import { walk } from './oxc-walker.ts';
import { isRequire, recordCall, recordEscapedRequire, recordImport } from './record-loads.ts';
import { recordPaths } from './record-paths.ts';
import { createScanState, type ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, type Load, type ScriptScan } from './script-scan.ts';

/**
 * Parses a script, and finds what it can load or read. `packageNames` are the packages that its
 * strings may stand for.
 */
export async function parseScript(
  path: string,
  code: string,
  packageNames: ReadonlySet<string>,
): Promise<ScriptScan> {
  const sourceType = path.endsWith('.mjs') ? 'module' : 'unambiguous';
  let result = await parse('script.js', code, { sourceType, preserveParens: false });
  // CommonJS allows more, such as a `return` at the top level.
  if (result.errors.length > 0)
    result = await parse('script.js', code, { sourceType: 'commonjs', preserveParens: false });
  const { program, errors } = result;
  // After an error that it cannot recover from, the parser gives an empty program.
  if (errors.length > 0 && program.body.length === 0) return createUnparsedScan();
  return scanProgram(program, code, packageNames);
}

/** Does the same as `parseScript` for a script that has been parsed already. */
export function scanProgram(
  program: Node,
  code: string,
  packageNames: ReadonlySet<string>,
): ScriptScan {
  const state = createScanState(program, code, packageNames);
  walk(program, (node, ancestors) => visitNode(state, node, ancestors));
  return {
    loads: state.loads,
    paths: [...state.paths].map((pattern) => ({
      pattern,
      use: 'pass',
      certainty: CERTAINTY.deferred,
      line: 1,
      column: 1,
    })),
    ...state.strings.result(),
  };
}

function visitNode(state: ScanState, node: Node, ancestors: Node[]): void {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string' && !state.handledArguments.has(node))
        state.strings.add(node.value);
      break;
    case 'TemplateElement':
      state.strings.add(node.value.cooked ?? '');
      break;
    case 'CallExpression':
    case 'NewExpression':
      recordCall(state, node, ancestors);
      visitExpression(state, node, ancestors);
      break;
    case 'MemberExpression':
    case 'MetaProperty':
      visitExpression(state, node, ancestors);
      break;
    case 'Identifier': {
      const mayMatter = state.mayUseOwnLocation || node.name === 'require';
      if (mayMatter && isReference(node, ancestors.at(-1))) visitExpression(state, node, ancestors);
      break;
    }
    default:
      if ('source' in node && node.source) recordImport(state, node, node.source, ancestors);
  }
}

/** Visits an expression whose value may be a `require`, or the script's own location. */
function visitExpression(state: ScanState, node: Node, ancestors: Node[]): void {
  const parent = ancestors.at(-1);
  if (!parent) return;
  if (isRequire(state, node)) recordEscapedRequire(state, node, parent);
  else recordPaths(state, node, ancestors);
}

/** A script that cannot be parsed may load anything. */
function createUnparsedScan(): ScriptScan {
  const load: Load = {
    pattern: ANY,
    by: 'either',
    certainty: CERTAINTY.guarded,
    code: 'code that cannot be parsed',
    line: 1,
    column: 1,
  };
  return { loads: [load], paths: [], strings: [], extensions: [] };
}
