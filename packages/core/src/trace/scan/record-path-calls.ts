import type { Node } from 'oxc-parser';
import { isAnchored } from './anchors.ts';
import { describeCallee } from './callees.ts';
import { certaintyOf, isSwitchedOff } from './certainty.ts';
import { keyOf, textOf, type Call } from './nodes.ts';
import { pathFunctionOf, type PathFunction } from './path-functions.ts';
import { anchoredPathsIn, isRelativePath, wordsOf } from './patterns.ts';
import { addPath, type ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, CWD, type PathUse } from './script-scan.ts';

/** How the texts in one argument of a call are to be read. */
interface Reading {
  use: PathUse['use'];
  /** The folders from which a relative path starts. With none, such a text is not taken for one. */
  bases: string[];
}

/** A word of a command that has a slash, or the extension of a script. */
const PATH_IN_COMMAND = /\/|\.(?:[cm]?[jt]s|sh|py)$/;
const PROGRAM_NAME = /^[a-z][\w-]*$/;

/** Records the paths that a call reads, lists, checks, writes or runs. */
export function recordPathCall(state: ScanState, call: Call, ancestors: Node[]): void {
  const pathFunction = pathFunctionOf(describeCallee(call, state.getBindings()));
  if (!pathFunction || isSwitchedOff(call, ancestors)) return;
  const baseOption = optionOf(state, call, pathFunction.baseOption);
  const bases = basesOf(state, pathFunction, baseOption);
  for (const [index, use] of usesOf(pathFunction, call).entries()) {
    for (const node of elementsOf(state, call.arguments[index])) {
      const texts = state.evaluate(node);
      if (use === 'run' && !pathFunction.isDoubtful) recordCommands(state, texts);
      const patterns = texts.flatMap((text) => pathsIn(state, text, { use, bases }));
      if (patterns.length === 0) continue;
      state.handledPaths.add(node);
      if (baseOption) state.handledPaths.add(baseOption);
      // Only one of several alternatives is used, so none of them is certain.
      const limit = texts.length > 1 ? CERTAINTY.deferred : CERTAINTY.always;
      const certainty = Math.min(certaintyOf(call, ancestors), limit);
      for (const pattern of patterns) addPath(state, node, { pattern, use, certainty });
    }
  }
}

/** `open(path, 'w')` makes its file. */
function usesOf({ uses }: PathFunction, call: Call): PathUse['use'][] {
  const opensToWrite = uses.length === 1 && /^[wa][xs]?\+?$/.test(textOf(call.arguments[1]) ?? '');
  return opensToWrite ? ['write'] : uses;
}

function basesOf(
  state: ScanState,
  { isDoubtful }: PathFunction,
  option: Node | undefined,
): string[] {
  if (isDoubtful) return [];
  if (!option) return state.isApp ? [CWD] : [];
  const bases = state
    .evaluate(option)
    .map((base) => (isRelativePath(base) ? `${CWD}/${base}` : base));
  return bases.filter((base) => isAnchored(base) || (state.isApp && base.startsWith(ANY)));
}

function pathsIn(state: ScanState, text: string, reading: Reading): string[] {
  if (reading.use !== 'run') return pathsOf(state, text, reading);
  return wordsOf(text)
    .filter((word) => isAnchored(word) || PATH_IN_COMMAND.test(word))
    .flatMap((word) => pathsOf(state, word, reading));
}

function pathsOf(state: ScanState, text: string, { use, bases }: Reading): string[] {
  if (isAnchored(text)) return anchoredPathsIn(text);
  const isRelative = isRelativePath(text);
  if (isRelative && use === 'write') return [];
  // A name that is not known still lies in the folder that the call names for it.
  const isInBase =
    isRelative || (text.startsWith(ANY) && use !== 'run' && bases.some((base) => base !== CWD));
  const paths = isInBase ? bases.map((base) => `${base}/${text}`) : [text];
  const mayStartAnywhere = state.isApp && bases.length > 0 && use !== 'check' && use !== 'write';
  return paths.filter(
    (path) => isAnchored(path) || (mayStartAnywhere && hasNameAfterUnknownStart(path)),
  );
}

function hasNameAfterUnknownStart(path: string): boolean {
  const [start, ...names] = path.split('/');
  return start === ANY && names.some((name) => /[^.]/.test(name) && !name.includes(ANY));
}

/** Any plain word may be a program, since one can start another, as `npx` and `cross-env` do. */
function recordCommands(state: ScanState, texts: string[]): void {
  if (!state.isApp) return;
  for (const word of texts.flatMap(wordsOf)) {
    if (PROGRAM_NAME.test(word)) state.commands.add(word);
  }
}

/** The elements of an argument that is an array, or else the argument itself. */
function elementsOf(state: ScanState, argument: Node | undefined): Node[] {
  if (!argument) return [];
  const value = state.getBindings().constantOf(argument) ?? argument;
  return value.type === 'ArrayExpression'
    ? value.elements.filter((element) => element !== null)
    : [argument];
}

/** The value of an option in any object that the call is given. */
function optionOf(state: ScanState, call: Call, name: string | undefined): Node | undefined {
  if (name === undefined) return undefined;
  const property = call.arguments
    .map((argument) => state.getBindings().constantOf(argument) ?? argument)
    .flatMap((value) => (value.type === 'ObjectExpression' ? value.properties : []))
    .find((candidate) => keyOf(candidate) === name);
  return property?.type === 'Property' ? property.value : undefined;
}
