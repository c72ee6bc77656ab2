import { parse, type Node } from 'oxc-parser';
import { isReference } from './nodes.ts';
import { walk } from './oxc-walker.ts';
import { recordCall, recordEscapedRequire, recordImport } from './record-loads.ts';
import { recordMentionInCall, recordMentionInText } from './record-mentions.ts';
import { recordPathCall } from './record-path-calls.ts';
import { recordPaths } from './record-paths.ts';
import { createScanState, type ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, type Load, type ScriptOwner, type ScriptScan } from './script-scan.ts';

/** Parses a script, and finds what it can load or read. */
export async function parseScript(
  path: string,
  code: string,
  owner: ScriptOwner,
): Promise<ScriptScan> {
  const name = `script.${/\.[cm]?(tsx?|jsx)$/.exec(path)?.[1] ?? 'js'}`;
  const sourceType = /\.m[jt]s$/.test(path) ? 'module' : 'unambiguous';
  let result = await parse(name, code, { sourceType, preserveParens: false });
  // CommonJS allows more, such as a `return` at the top level.
  if (result.errors.length > 0)
    result = await parse(name, code, { sourceType: 'commonjs', preserveParens: false });
  const { program, errors } = result;
  // After an error that it cannot recover from, the parser gives an empty program.
  if (errors.length > 0 && program.body.length === 0) return createUnparsedScan();
  return scanProgram(program, code, owner);
}

/** Does the same as `parseScript` for a script that has been parsed already. */
export function scanProgram(program: Node, code: string, owner: ScriptOwner): ScriptScan {
  const state = createScanState(program, code, owner);
  walk(program, (node, ancestors) => visitNode(state, node, ancestors));
  const { loads, paths, commands, strings } = state;
  return { loads, paths: [...paths.values()], commands: [...commands], ...strings.result() };
}

function visitNode(state: ScanState, node: Node, ancestors: Node[]): void {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value !== 'string' || state.handledArguments.has(node)) break;
      state.strings.add(node.value);
      recordMentionInText(state, node, ancestors);
      break;
    case 'TemplateLiteral':
      recordMentionInText(state, node, ancestors);
      break;
    case 'TemplateElement':
      state.strings.add(node.value.cooked ?? '');
      break;
    case 'CallExpression':
    case 'NewExpression':
      recordCall(state, node, ancestors);
      if (state.mayBuildPaths) recordPathCall(state, node, ancestors);
      visitExpression(state, node, ancestors);
      recordMentionInCall(state, node, ancestors);
      break;
    case 'MemberExpression':
    case 'MetaProperty':
      visitExpression(state, node, ancestors);
      break;
    case 'Identifier': {
      const mayMatter =
        state.mayBuildPaths || state.requires.mayBeRenamed || node.name === 'require';
      if (mayMatter && isReference(node, ancestors.at(-1))) visitExpression(state, node, ancestors);
      break;
    }
    default:
      recordImport(state, node, ancestors);
  }
}

/** Visits an expression whose value may be a `require`, or a path. */
function visitExpression(state: ScanState, node: Node, ancestors: Node[]): void {
  if (state.requires.find(node)) recordEscapedRequire(state, node, ancestors);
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
  return { loads: [load], paths: [], commands: [], strings: [], extensions: [] };
}
