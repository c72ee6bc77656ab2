import { compareText } from '../../encoding/json.ts';
import { listIn, type Manifest } from '../../npm/manifest.ts';
import { allEdgesOf } from '../graph-lookups.ts';
import type { PrunedGraph, Repository } from '../lockfile.ts';
import { needsScriptApproval } from '../script-approvals.ts';

/** The script of an artifact that runs the install scripts of its workspace packages. */
export const VENDOR_SCRIPT = 'install-vendor';

/**
 * The packages that may run install scripts. Bun joins the lists of the root and of every workspace
 * package. Returns `undefined` if none has a list, so that Bun's built-in one holds.
 */
export function findTrustedNames(repository: Repository): Set<string> | undefined {
  const lists = ['.', ...repository.workspaces.values()]
    .map((folder) => repository.manifest(folder).trustedDependencies)
    .filter((list) => list !== undefined);
  return lists.length === 0 ? undefined : new Set(lists.flatMap(listIn));
}

/**
 * Lets the scripts run that run in the project. A `trustedDependencies` list replaces Bun's
 * built-in one, so the artifact has a list exactly when the project has one, even an empty list.
 */
export function withScriptApprovals(
  manifest: Manifest,
  graph: PrunedGraph,
  trustedNames: Set<string> | undefined,
): Manifest {
  if (!trustedNames) return withEmbeddedScripts(manifest, graph);
  // Newer versions of Bun trust a package by its own name, and older ones by its alias.
  const names = new Set<string>();
  for (const { name: alias, target = '' } of allEdgesOf(graph)) {
    const pkg = graph.packages.get(target);
    if (!pkg) continue;
    const isWorkspaceWithScript = needsScriptApproval(graph.embedded.get(target));
    for (const name of [pkg.name, alias]) {
      if (isWorkspaceWithScript || trustedNames.has(name)) names.add(name);
    }
  }
  return { ...manifest, trustedDependencies: [...names].toSorted(compareText) };
}

/**
 * Nothing can be added to the built-in list, so the artifact's own `postinstall` runs the install
 * scripts of its workspace packages.
 */
function withEmbeddedScripts(manifest: Manifest, graph: PrunedGraph): Manifest {
  const commands: string[] = [];
  // Packages are planned after their dependents, and have to be built before them.
  for (const key of [...graph.packages.keys()].toReversed()) {
    const tarball = graph.embedded.get(key);
    const root = graph.roots.find(({ target }) => target === key);
    if (!tarball || !root || !needsScriptApproval(tarball)) continue;
    for (const step of listInstallSteps(tarball.manifest)) {
      commands.push(`bun run --cwd "node_modules/${root.name}" ${step}`);
    }
  }
  if (commands.length === 0) return manifest;
  const steps = [`bun run ${VENDOR_SCRIPT}`].concat(manifest.scripts?.postinstall ?? []);
  const scripts = { [VENDOR_SCRIPT]: commands.join(' && '), postinstall: steps.join(' && ') };
  return { ...manifest, scripts: { ...manifest.scripts, ...scripts } };
}

function listInstallSteps({ scripts = {}, gypfile }: Manifest): string[] {
  // Running a script runs its `pre` and `post` scripts too.
  if (scripts.install) return ['install'];
  const steps = ['preinstall', 'postinstall'].filter((name) => scripts[name]);
  return gypfile && !scripts.preinstall ? ['node-gyp rebuild', ...steps] : steps;
}
