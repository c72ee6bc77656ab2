import type { EmbeddedTarball, InstallFiles } from '../../lockfile/lockfile.ts';
import type { Plan } from '../../model/plan.ts';
import type { Graph, PlannedPackage } from '../../npm/graph.ts';
import type { Context } from '../../project/context.ts';
import type { PackageFiles } from './package-files.ts';

/** An artifact whose node_modules is to be filled. */
export interface ModulesRequest {
  context: Context;
  plan: Plan;
  installFiles: InstallFiles;
  /** The artifact's local packages, by key. */
  embedded: Map<string, EmbeddedTarball>;
  /** Gives the manifest and lockfile for another plan of the same project. */
  renderInstallFiles(plan: Plan): Promise<InstallFiles>;
}

/** The packages that ship, and where their files are. */
export interface ModulesSource {
  graph: Graph;
  filesOf(pkg: PlannedPackage): PackageFiles;
  /** The labels of the optional packages that should be installed, and are not. */
  absent: string[];
}
