import type { Bundle } from '../../model/bundle.ts';
import type { Context } from '../../project/context.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { Comparison } from '../compare/compare.ts';
import { createComparer, reportFiles, reportPackages } from '../compare/index.ts';
import { createPreparer, locateArtifacts, type PreparedArtifact } from './prepare-artifacts.ts';

/**
 * Compares each artifact of a bundle that is on disk with the project, and plans it with all that
 * its code names. `earlier` has the plans that were made before the code could be read. Each of
 * those is kept unless the comparison changes it.
 */
export async function compareAndPrepare(
  buildContext: Context,
  bundle: Bundle,
  scanner: Scanner,
  earlier: PreparedArtifact[] = [],
): Promise<PreparedArtifact[]> {
  const { project, settings, host } = buildContext;
  const comparer = createComparer(scanner);
  const prepare = createPreparer(host);
  const locatedArtifacts =
    earlier.length > 0
      ? earlier.map(({ located }) => located)
      : await locateArtifacts(project, bundle, settings, host);

  const artifacts: PreparedArtifact[] = [];
  for (const [index, located] of locatedArtifacts.entries()) {
    const context = { ...buildContext, project: located.project, settings: located.settings };
    const comparison = await comparer.compare(context, located.bundle);
    const leftFiles = reportFiles(context, located.name, comparison);
    const earlierArtifact = changesPlan(comparison, located.bundle) ? undefined : earlier[index];
    const artifact =
      earlierArtifact ?? (await prepare({ ...located, bundle: comparison.bundle, comparison }));
    const leftBehind = [
      ...(artifact.bundle.leftBehind ?? []),
      ...leftFiles,
      ...reportPackages(context, artifact.plan, comparison),
    ];
    const { addedFiles } = comparison;
    artifacts.push({
      ...artifact,
      bundle: { ...artifact.bundle, leftBehind },
      comparison,
      addedFiles,
    });
  }
  comparer.save();
  return artifacts;
}

function changesPlan(comparison: Comparison, plannedBundle: Bundle): boolean {
  const { bundle, readsManifest, addedPackageFiles } = comparison;
  return bundle !== plannedBundle || readsManifest || addedPackageFiles.size > 0;
}
