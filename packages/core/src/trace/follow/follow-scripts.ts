import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { ReachedScript } from '../reached-files.ts';
import { wordsOf } from '../scan/patterns.ts';
import type { Load } from '../scan/script-scan.ts';
import { followConfiguredLoads, followLoad } from './follow-load.ts';
import { followPath } from './follow-path.ts';
import { followString } from './follow-string.ts';
import { keepCommand } from './programs.ts';
import { createDoubtSettler } from './settle-doubts.ts';
import type { TraceInputs, TraceState, UnresolvedLoad } from './trace-state.ts';

const STARTING_BUILTIN = /^(?:node:)?(?:child_process|worker_threads|cluster)$/;
const STARTING_PACKAGE =
  /spawn|^(?:execa|tinyexec|shelljs|piscina|tinypool|workerpool|jest-worker|synckit)$/;

/** What the app may use, apart from what its scripts show. */
interface Leads {
  /** The shell commands that the app is run with. */
  commands?: string[];
  /** The packages that ship because they are named somewhere, although nothing imports them. */
  names?: string[];
}

/**
 * Keeps everything that the scripts in `reached` lead to, directly or through other scripts.
 * Gives the loads that led to no file.
 */
export async function followScripts(
  inputs: TraceInputs,
  { commands = [], names = [] }: Leads = {},
): Promise<UnresolvedLoad[]> {
  const state: TraceState = {
    ...inputs,
    unresolvedLoads: [],
    doubts: [],
    hosts: new Map(),
    starters: new Set(),
  };
  for (const command of commands) followCommand(state, command);
  const follow = (script: ReachedScript): void => followScript(state, script);
  await state.reached.forEachScript(follow);
  for (const name of names) followString(state, 'package.json', name);
  const settleDoubts = createDoubtSettler(state);
  // Guesses wait until all that is known has been followed, since they depend on what that finds.
  do {
    await state.reached.forEachScript(follow);
    await settleDoubts();
  } while (state.reached.hasScriptsToFollow());
  return state.unresolvedLoads;
}

/** A file gets the reason of the first rule that keeps it, so the surest rules come first. */
function followScript(state: TraceState, { path, scan, certainty }: ReachedScript): void {
  for (const load of scan.loads) followLoad(state, path, load, Math.min(certainty, load.certainty));
  for (const pathUse of scan.paths) followPath(state, path, pathUse);
  followConfiguredLoads(state, path, certainty);
  for (const command of scan.commands) keepCommand(state, path, command);
  for (const text of scan.strings) followString(state, path, text);
  if (scan.loads.some(startsScripts)) state.starters.add(packageOfPath(path));
}

function startsScripts({ pattern }: Load): boolean {
  return STARTING_BUILTIN.test(pattern) || STARTING_PACKAGE.test(pattern);
}

/** A word may be a program, a path into node_modules, or a request, as in `-r dotenv/config`. */
function followCommand(state: TraceState, command: string): void {
  for (const word of wordsOf(command)) {
    keepCommand(state, 'package.json', word);
    followString(state, 'package.json', word);
  }
}
