import { CERTAINTY } from '../../trace/scan/script-scan.ts';

/** How likely it is that the artifact needs something. A higher number is more likely. */
export const LIKELIHOOD = {
  /** Only a string suggests it, which may mean something else. */
  guessed: 0,
  /** The code copes with its absence, as in a `try`. */
  guarded: 1,
  /** It lies in a folder, or fits a pattern, that the code uses. */
  swept: 2,
  /** It is needed in a function or a branch, which may never run. */
  later: 3,
  startUp: 4,
} as const;

/** A step in a script is never more likely than the script itself. */
export function likelihoodOfStep(ofScript: number, certainty: number): number {
  if (certainty === CERTAINTY.always) return ofScript;
  const ofStep = certainty === CERTAINTY.guarded ? LIKELIHOOD.guarded : LIKELIHOOD.later;
  return Math.min(ofScript, ofStep);
}
