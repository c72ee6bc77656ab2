// Says which packages an artifact lacks, and why.
import { dropExcluded } from '../../../files/included-files.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import { graphOf } from '../../../model/plan.ts';
import { declaredEdges, subgraph } from '../../../npm/graph.ts';
import { runsOn } from '../../../npm/platform.ts';
import { packageNameOf } from '../../../npm/specifier.ts';
import type { Settings } from '../../../options/settings.ts';
import { targetPlatformOf } from '../../../project/this-platform.ts';
import { withoutExcluded } from '../../plan/without-excluded.ts';
import type { Bundled } from './bundled.ts';
import { CAUSES, type Cause } from './causes.ts';
import type { FinishedArtifact } from './finished-artifact.ts';
import { listNames, listPackagesOfPaths, listProductionDependencies } from './held-packages.ts';

/**
 * Lists the production dependencies that are not among `heldNames`, and the other packages that
 * forceExclude or tracing removed.
 */
export function listAbsentPackages(
  artifact: FinishedArtifact,
  heldNames: Set<string>,
  bundled: Bundled,
): LeftBehind[] {
  const { project, settings } = artifact.context;
  const dependencies = new Set(listProductionDependencies(project.manifest));
  const { forceExcludedNames, untracedNames, explain } = createPackageJudge(artifact, bundled);
  // A bundle may import a package that forceExclude keeps out of the plan altogether.
  const importedNames = listImportedNames(artifact).filter((name) => settings.isExcluded(name));
  const names = [...dependencies, ...importedNames, ...forceExcludedNames, ...untracedNames];
  return [...new Set(names)]
    .filter((name) => !heldNames.has(name))
    .map((name) => ({
      kind: dependencies.has(name) ? 'dependency' : 'package',
      name,
      ...explain(name),
    }));
}

interface PackageJudge {
  /** The planned packages that forceExclude removes, with those that only they need. */
  forceExcludedNames: Set<string>;
  /** The packages of which tracing dropped some or all files. */
  untracedNames: Set<string>;
  /** Gives the cause for a package that the artifact lacks. */
  explain(name: string): Cause;
}

export function createPackageJudge(artifact: FinishedArtifact, bundled: Bundled): PackageJudge {
  const { context, plan, collected } = artifact;
  const { project, settings } = context;
  const keptNames = listNames(withoutExcluded(graphOf(plan), settings));
  const neededNames = listNames(subgraph(graphOf(plan), ({ implied }) => !implied));
  const forceExcludedNames = new Set([...neededNames].filter((name) => !keptNames.has(name)));
  const untracedNames = listPackagesOfPaths(collected.unreached);
  const declared = declaredEdges(project.manifest, { dev: true });
  const devNames = new Set(declared.filter(({ kind }) => kind === 'dev').map(({ name }) => name));

  function explain(name: string): Cause {
    if (bundled.hasPackage(name)) return CAUSES.bundled;
    if (!settings.includeModules) return CAUSES.noModules;
    if (settings.isExcluded(name)) return CAUSES.forceExcluded;
    if (untracedNames.has(name)) return CAUSES.untracedPackage;
    if (keptNames.has(name)) return explainPlanned(artifact, name);
    if (forceExcludedNames.has(name)) return CAUSES.belowForceExcluded;
    return devNames.has(name) ? CAUSES.devDependency : CAUSES.unloaded;
  }
  return { forceExcludedNames, untracedNames, explain };
}

/** Whether the `exclude` option matches a path of an artifact, or a folder that ends in `/`. */
export function isExcludedPath({ exclude }: Settings, path: string): boolean {
  // A folder counts as excluded if a file of any name in it would be.
  const probe: FileTree = new Map([[path.endsWith('/') ? `${path}_` : path, { content: '' }]]);
  dropExcluded(probe, exclude);
  return probe.size === 0;
}

/** Gives the cause for a package that is in the plan, and yet has no file in the artifact. */
function explainPlanned({ context: { settings }, plan }: FinishedArtifact, name: string): Cause {
  if (isExcludedPath(settings, `node_modules/${name}/`)) return CAUSES.excluded;
  const pkg = plan.packages.find((candidate) => candidate.name === name);
  if (!runsOn(pkg?.platform, targetPlatformOf(settings))) return CAUSES.otherPlatform;
  const dependency = plan.dependencies.find((candidate) => candidate.name === name);
  return dependency?.kind === 'optional' ? CAUSES.notInstalled : CAUSES.removed;
}

function listImportedNames({ bundle }: FinishedArtifact): string[] {
  return bundle.entries
    .flatMap(({ externals }) => externals)
    .flatMap(({ request }) => packageNameOf(request) ?? []);
}
