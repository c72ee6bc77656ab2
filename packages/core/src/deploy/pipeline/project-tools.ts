import { memoize } from '../../control/memoize.ts';
import type { InstallFiles } from '../../lockfile/lockfile.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import type { Graph } from '../../npm/graph.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import type { Project } from '../../project/project.ts';
import { createImportReader } from '../../project/read-imports.ts';
import { createEmbedder } from '../vendor/pack-local-packages.ts';
import { withPatchScript } from '../vendor/patch-script.ts';

/** A project, with functions that remember their work, so that its artifacts can share it. */
export interface ProjectTools {
  project: Project;
  readImports: ReturnType<typeof createImportReader>;
  /** Packs the local packages of a graph into tarballs. */
  embed: ReturnType<typeof createEmbedder>;
  graphFor: (plan: Plan) => Graph;
  /** Generates the manifest, lockfile, patches and tarballs from which a plan is installed. */
  renderInstallFiles: (plan: Plan) => Promise<InstallFiles>;
}

/** `addedPackageFiles` has the files that workspace packages need beyond those that npm packs. */
export function createProjectTools(
  project: Project,
  host: Host,
  addedPackageFiles: ReadonlyMap<string, FileTree>,
): ProjectTools {
  const readImports = createImportReader(project);
  const embed = createEmbedder(project, host, addedPackageFiles);
  const patchesOf = createPatchFinder(project);
  const graphFor = memoize(graphOf);

  async function renderInstallFiles(plan: Plan): Promise<InstallFiles> {
    const graph = graphFor(plan);
    const embedded = await embed(graph);
    const locked = project.lockfile.write({ ...graph, manifest: plan.manifest, embedded });
    const { manifest, files } = withPatchScript(locked, graph, project, patchesOf);
    const tarballs = [...embedded.values()].map(({ path, data }) => [path, data] as const);
    return { manifest, files: new Map([...files, ...tarballs]) };
  }

  return { project, readImports, embed, graphFor, renderInstallFiles };
}
