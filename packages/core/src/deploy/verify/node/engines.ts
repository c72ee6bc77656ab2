// Compares what packages ask for in `engines.node` with the version of the artifact's Node.
import intersects from 'semver/ranges/intersects.js';
import ltr from 'semver/ranges/ltr.js';
import validRange from 'semver/ranges/valid.js';
import { recordIn, type Manifest } from '../../../npm/manifest.ts';
import type { Fault } from '../fault.ts';
import { nameOfRuntime, newestReleaseOf, type Runtime } from './runtime.ts';

/** `isLoadedAtStart` says that the artifact cannot do without the package. */
export function findEngineFault(
  label: string,
  { engines }: Manifest,
  runtime: Runtime,
  isLoadedAtStart: boolean,
): Fault | undefined {
  const { node: range } = recordIn(engines);
  const { version } = runtime;
  if (version === undefined || typeof range !== 'string' || !validRange(range, { loose: true }))
    return undefined;
  if (intersects(range, version, { loose: true })) return undefined;
  // A range that stops short of a newer Node has mostly just grown old, and the code still runs.
  const isTooOld = ltr(newestReleaseOf(version), range, { loose: true });
  return {
    subject: `engines ${label}`,
    problem: `${label} asks for Node ${range} in its engines, and would get ${nameOfRuntime(runtime)}`,
    fix: 'Run it on a Node in that range, correct your own engines, or use another version of the package.',
    isSure: isTooOld && isLoadedAtStart,
  };
}
