import type { Context } from '../../project/context.ts';
import type { Graph, PlannedPackage } from '../../npm/graph.ts';
import type { Deployment, Embedded } from '../../lockfile/lockfile.ts';
import type { Plan } from '../../model/plan.ts';
import type { PackageFiles } from './package-files.ts';

/** An artifact that needs its modules. */
export interface Need {
  context: Context;
  plan: Plan;
  deployment: Deployment;
  embedded: Map<string, Embedded>;
  /** Gives the manifest and lockfile for another plan of the same project. */
  deploy(plan: Plan): Promise<Deployment>;
}

/** The packages that ship, and where their files are. */
export interface Supply {
  graph: Graph;
  filesOf(pkg: PlannedPackage): PackageFiles;
  /** Optional packages that should be there, and are not. */
  absent: string[];
}
