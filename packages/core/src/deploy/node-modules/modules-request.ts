import type { Embedded, InstallFiles } from '../../lockfile/lockfile.ts';
import type { Plan } from '../../model/plan.ts';
import type { Graph, PlannedPackage } from '../../npm/graph.ts';
import type { Context } from '../../project/context.ts';
import type { PackageFiles } from './package-files.ts';

/** An artifact that needs its modules. */
export interface ModulesRequest {
  context: Context;
  plan: Plan;
  installFiles: InstallFiles;
  embedded: Map<string, Embedded>;
  /** Gives the manifest and lockfile for another plan of the same project. */
  renderInstallFiles(plan: Plan): Promise<InstallFiles>;
}

/** The packages that ship, and where their files are. */
export interface ModulesSource {
  graph: Graph;
  filesOf(pkg: PlannedPackage): PackageFiles;
  /** Optional packages that should be there, and are not. */
  absent: string[];
}
