import type { Warning } from '../errors/errors.ts';
import type { Edge, Graph, PlannedPackage } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { LeftBehind } from './left-behind.ts';
import type { Reason } from './reasons.ts';

/** A direct dependency of an artifact. */
export interface Dependency extends Edge {
  reasons: Reason[];
}

/** What `manifest` functions and hooks are told about the artifact at hand. */
export interface ArtifactInfo {
  name: string;
  /** The names of the bundler entries in it. */
  entries: string[];
}

/** Every decision for one artifact, as plain data. */
export interface Plan extends ArtifactInfo {
  /** The generated package.json. A `plan` hook may change it. */
  manifest: Manifest;
  dependencies: Dependency[];
  /** Every package in the artifact's lockfile. */
  packages: PlannedPackage[];
  warnings: Warning[];
  /** The packages that the code may import, and that do not ship. */
  leftBehind?: LeftBehind[];
}

export function graphOf(plan: Plan): Graph {
  return {
    roots: plan.dependencies,
    packages: new Map(plan.packages.map((pkg) => [pkg.key, pkg])),
  };
}
