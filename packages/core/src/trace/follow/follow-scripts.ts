import { posix } from 'node:path';
import type { ReachedScript } from '../reached-files.ts';
import { HERE, OWN_NAME } from '../scan/script-scan.ts';
import { followConfiguredLoads, followLoad } from './follow-load.ts';
import { followPath } from './follow-path.ts';
import { followString } from './follow-string.ts';
import type { TraceInputs, TraceState, UnresolvedLoad } from './trace-state.ts';

/**
 * Keeps everything that the scripts in `reached` lead to, directly or through other scripts.
 * Gives the loads that led to no file.
 */
export async function followScripts(inputs: TraceInputs): Promise<UnresolvedLoad[]> {
  const state: TraceState = { ...inputs, unresolvedLoads: [] };
  await state.reached.forEachScript((script) => followScript(state, script));
  return state.unresolvedLoads;
}

/** A file gets the reason of the first rule that keeps it, so the surest rules come first. */
function followScript(state: TraceState, { path, scan, certainty }: ReachedScript): void {
  for (const load of scan.loads) followLoad(state, path, load, Math.min(certainty, load.certainty));
  for (const { pattern } of scan.paths) {
    if (pattern.startsWith(HERE))
      followPath(
        state,
        path,
        pattern.replace(OWN_NAME, () => posix.basename(path)),
      );
  }
  followConfiguredLoads(state, path, certainty);
  for (const text of scan.strings) followString(state, path, text);
}
