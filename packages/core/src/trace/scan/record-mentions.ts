// The app hands paths to libraries whose functions are not known. Such a path is only a mention:
// it counts if the project has something there.
import type { Node } from 'oxc-parser';
import { holdsAnchor } from './anchors.ts';
import { calleeOf, keyOf, nameOf, textOf, type Call } from './nodes.ts';
import { isFolderWord, isPathSyntax, looksLikePath } from './path-hints.ts';
import { joinPatterns } from './patterns.ts';
import { addPath, type ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, CWD } from './script-scan.ts';

/** The nodes between a default and the name that gets it, as in `dir = given ?? 'views'`. */
const OFFERS_VALUE = /^(?:Logical|Conditional|Array)Expression$/;

/** Records a string or a template that looks like a path, or that is given a folder's name. */
export function recordMentionInText(state: ScanState, node: Node, ancestors: Node[]): void {
  const parent = ancestors.at(-1);
  if (!state.isApp || (parent && 'key' in parent && parent.key === node)) return;
  const text =
    node.type === 'TemplateLiteral'
      ? node.quasis.map(({ value }) => value.cooked).join(ANY)
      : (textOf(node) ?? '');
  const path = followsFolder(node, parent) ? ANY + text : text;
  const isPath = path.startsWith(`${ANY}/`)
    ? path !== text || startsAtFolder(node)
    : looksLikePath(path) || isFolderWord(receivingNameOf(ancestors));
  if (isPath) addMention(state, node, ancestors, path);
}

/** Records the path that a call such as `join(root, 'views')` or `fromRoot('views')` builds. */
export function recordMentionInCall(state: ScanState, call: Call, ancestors: Node[]): void {
  const name = nameOf(calleeOf(call));
  const isJoin = name === 'join' || name === 'resolve';
  if (!state.isApp || !(isJoin || isFolderWord(name) || spellsOutFile(call))) return;
  if (!call.arguments.some((argument) => textOf(argument) !== undefined)) return;
  const paths = isJoin
    ? state.evaluate(call)
    : joinPatterns(call.arguments.map(state.evaluate), '/');
  for (const path of paths.filter((pattern) => !holdsAnchor(pattern)))
    addMention(state, call, ancestors, path);
}

function addMention(state: ScanState, node: Node, ancestors: Node[], path: string): void {
  const hasUnknownStart = path.startsWith(`${ANY}/`);
  if (!isPathSyntax(hasUnknownStart ? path.slice(2) : path)) return;
  const isHandled = (outer: Node) =>
    state.handledPaths.has(outer) || state.handledArguments.has(outer);
  if (isHandled(node) || ancestors.some(isHandled)) return;
  const pattern = hasUnknownStart ? path : `${CWD}/${path}`;
  addPath(state, node, { pattern, use: 'mention', certainty: CERTAINTY.guarded });
}

/** Whether the arguments are the parts of a file's path, as in `at('views', 'home.html')`. */
function spellsOutFile(call: Call): boolean {
  const texts = call.arguments.map(textOf);
  return texts.length > 1 && !texts.includes(undefined) && looksLikePath(texts.at(-1) ?? '');
}

/** Whether `node` is the text in `root + '/views'`. */
function followsFolder(node: Node, parent: Node | undefined): boolean {
  if (parent?.type !== 'BinaryExpression' || parent.right !== node) return false;
  return textOf(node)?.startsWith('/') === true && isFolderWord(nameOf(parent.left));
}

/** Whether `node` is a template such as `${root}/views`. */
function startsAtFolder(node: Node): boolean {
  return node.type === 'TemplateLiteral' && isFolderWord(nameOf(node.expressions[0]));
}

/** The name of the property or variable that gets the value below `ancestors`. */
function receivingNameOf(ancestors: Node[]): string | undefined {
  const receiver = ancestors.findLast(({ type }) => !OFFERS_VALUE.test(type));
  switch (receiver?.type) {
    case 'VariableDeclarator':
      return nameOf(receiver.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return nameOf(receiver.left);
    case 'PropertyDefinition':
      return nameOf(receiver.key);
    default:
      return keyOf(receiver);
  }
}
