import { posix } from 'node:path';
import picomatch from 'picomatch';
import { parseShell } from './parse-shell.ts';
import { PACKAGE_MANAGERS, RUNNERS, SCRIPT_LISTERS, SHELLS } from './programs.ts';
import { parseManagerCall, unwrap } from './unwrap.ts';

/** One program that runs as an app starts. */
export interface Step extends Place {
  /** A program's name, or the path of a file that is run directly. */
  program: string;
  args: string[];
}

/** Where a command stands. */
interface Place {
  /** The working folder, as a path from the project's. */
  cwd: string;
  /** The scripts and shell files that lead to the command, from the outermost in. */
  callers: string[];
  /** The app can start although the command fails or is never reached. */
  isOptional: boolean;
  /** The command belongs to a `pre` or `post` script. */
  isHook: boolean;
}

/** The texts that a command may refer to. Paths start at the project's folder. */
export interface ScriptSource {
  /** The scripts of the package.json in `folder`, or `undefined` if there is none. */
  scriptsIn(folder: string): Record<string, string> | undefined;
  /** The text of the file at `path`, if that is a shell script. */
  shellScriptAt(path: string): string | undefined;
}

const TOP: Place = { cwd: '.', callers: [], isOptional: false, isHook: false };
/** Scripts that call each other in many ways could otherwise take without end. */
const MAX_CALL_DEPTH = 8;

/** Lists the programs that a shell line runs, in order, through the scripts that it calls. */
export function listSteps(source: ScriptSource, line: string, place = TOP): Step[] {
  const steps: Step[] = [];
  // There is one place for the line itself, and one for each parenthesis that is open.
  const places = [place];
  for (const { words, isOptional, depth } of parseShell(line)) {
    places.splice(depth + 1);
    const current = places.findLast(Boolean) ?? place;
    if (words[0] === 'cd') {
      places[depth] = moveTo(current, words[1] ?? '~');
    } else {
      const commandPlace = { ...current, isOptional: current.isOptional || isOptional };
      steps.push(...expandCommand(source, words, commandPlace));
    }
  }
  return steps;
}

/** After a `cd` to an unknown folder, paths are still tried, but none has to exist. */
function moveTo(place: Place, folder: string): Place {
  if (/^[/~-]|[$`]/.test(folder)) return { ...place, isOptional: true };
  return { ...place, cwd: posix.join(place.cwd, folder, '.').replace(/\/$/, '') };
}

function expandCommand(source: ScriptSource, words: string[], place: Place): Step[] {
  const { wrappers, nodeOptions, command } = unwrap(words);
  const steps = wrappers.map((program): Step => ({ ...place, program, args: [] }));
  if (nodeOptions.length > 0) steps.push({ ...place, program: 'node', args: nodeOptions });
  const [program, ...args] = command;
  if (program === undefined) return steps;
  return [...steps, ...expandProgram(source, { ...place, program, args })];
}

function expandProgram(source: ScriptSource, step: Step): Step[] {
  const { program, args } = step;
  const bareStep = { ...step, args: [] };
  const operands = args.filter((arg) => !arg.startsWith('-'));
  if (PACKAGE_MANAGERS.has(program)) return expandManagerCall(source, step);
  if (program === 'node' && args[0] === '--run') return expandScript(source, args[1] ?? '', step);
  if (SCRIPT_LISTERS.has(program))
    return [bareStep, ...operands.flatMap((glob) => expandScripts(source, glob, step))];
  if (program === 'concurrently')
    return [bareStep, ...operands.flatMap((line) => expandConcurrent(source, line, step))];
  if (program === 'cross-env-shell') return [bareStep, ...listSteps(source, args.join(' '), step)];
  if (SHELLS.has(program)) {
    const [operand = ''] = operands;
    if (args.some((arg) => /^-[a-z]*c$/.test(arg))) return listSteps(source, operand, step);
    return expandFile(source, { ...bareStep, program: `./${operand}` });
  }
  const execIndex = args.findIndex((arg) => arg === '--exec' || arg === '-x');
  if (program === 'nodemon' && execIndex !== -1)
    return [
      { ...step, args: ['--exec'] },
      ...listSteps(source, args.slice(execIndex + 1).join(' '), step),
    ];
  return program.includes('/') ? expandFile(source, step) : [step];
}

function expandManagerCall(source: ScriptSource, step: Step): Step[] {
  const call = parseManagerCall(step.args);
  if (!call) return [];
  const place = moveTo(step, call.folder);
  const [name = '', ...args] = call.words;
  const { scripts } = findPackage(source, place.cwd);
  if (call.mayBeScript && Object.hasOwn(scripts, name))
    return expandScript(source, name, place, args);
  // Bun runs files too, and all but npm run a program that is named in the place of a script.
  if (RUNNERS.has(step.program) && /[./]/.test(name)) return [{ ...step, args: call.words }];
  const runsProgram = !call.mayBeScript || step.program !== 'npm';
  return runsProgram ? expandCommand(source, call.words, place) : [];
}

/** Expands a script of package.json, between its `pre` and `post` scripts. */
function expandScript(
  source: ScriptSource,
  name: string,
  place: Place,
  args: string[] = [],
): Step[] {
  const { folder, scripts } = findPackage(source, place.cwd);
  function expand(script: string, suffix: string, isHook: boolean): Step[] {
    if (!Object.hasOwn(scripts, script)) return [];
    const caller = folder === '.' ? script : `${folder}/package.json#${script}`;
    return enter(source, caller, `${scripts[script]} ${suffix}`, { ...place, cwd: folder, isHook });
  }
  return [
    ...expand(`pre${name}`, '', true),
    ...expand(name, args.filter((arg) => arg !== '--').join(' '), place.isHook),
    ...expand(`post${name}`, '', true),
  ];
}

function expandScripts(source: ScriptSource, glob: string, place: Place): Step[] {
  const names = Object.keys(findPackage(source, place.cwd).scripts);
  const isMatch = picomatch(glob || '.', { bash: true });
  return names.filter((name) => isMatch(name)).flatMap((name) => expandScript(source, name, place));
}

/** `npm:name` is short for a script. A single word is more likely the value of a flag. */
function expandConcurrent(source: ScriptSource, line: string, place: Place): Step[] {
  const [, glob] = /^(?:npm|yarn|pnpm|bun|node):(\S+)/.exec(line) ?? [];
  if (glob !== undefined) return expandScripts(source, glob, place);
  return line.includes(' ') ? listSteps(source, line, place) : [];
}

function expandFile(source: ScriptSource, step: Step): Step[] {
  const path = posix.join(step.cwd, step.program);
  const text = source.shellScriptAt(path);
  return text === undefined ? [step] : [step, ...enter(source, path, text, step)];
}

function enter(source: ScriptSource, caller: string, text: string, place: Place): Step[] {
  if (place.callers.includes(caller) || place.callers.length >= MAX_CALL_DEPTH) return [];
  return listSteps(source, text, { ...place, callers: [...place.callers, caller] });
}

/** A package manager runs the scripts of the nearest package.json. */
function findPackage(
  source: ScriptSource,
  folder: string,
): { folder: string; scripts: Record<string, string> } {
  if (folder.startsWith('..')) return { folder, scripts: {} };
  const scripts = source.scriptsIn(folder);
  if (scripts || folder === '.') return { folder, scripts: scripts ?? {} };
  return findPackage(source, posix.dirname(folder));
}
