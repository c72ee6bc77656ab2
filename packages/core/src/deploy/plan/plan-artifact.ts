import type { Warning } from '../../errors/errors.ts';
import type { ArtifactInfo, Plan } from '../../model/plan.ts';
import { mergeFields } from '../../npm/manifest-fields.ts';
import type { Settings } from '../../options/settings.ts';
import { isUnlocked, type Import, type Project } from '../../project/project.ts';
import { planClosure } from './closure.ts';
import { checkLockfileInStep } from './declarations.ts';
import { planDeclaredDemands, planOptionDemands, type Demand } from './demands.ts';
import { adoptEditedManifest } from './edited-manifest.ts';
import { planImportDemands } from './import-demands.ts';
import { planManifest, type CodeFields } from './manifest.ts';
import { planRoots } from './roots.ts';
import { withShippedSpecs } from './shipped-spec.ts';
import { findShippingWarnings } from './shipping-warnings.ts';

export interface ArtifactRequest extends ArtifactInfo, CodeFields {
  /** The imports of packages that the artifact's code makes. */
  uses: Import[];
  /** Dependencies of the project that ship whether or not they are imported. */
  declared: string[];
}

/**
 * Decides what one artifact depends on, and its manifest. Imports and options make demands, the
 * demands for each name become one root, and the lockfile gives all that the roots reach.
 */
export async function planArtifact(
  project: Project,
  request: ArtifactRequest,
  settings: Settings,
): Promise<Plan> {
  if (!isUnlocked(project, settings)) checkLockfileInStep(project);
  const imported = planImportDemands(project, request.uses, settings);
  const warnings: Warning[] = [...imported.warnings];
  const demands = addOtherDemands(project, request, settings, imported.demands);
  const roots = planRoots(project, demands, settings, warnings);
  const closure = withShippedSpecs(
    project,
    planClosure(project, roots, settings.isExcluded, warnings),
  );
  const artifactInfo = { name: request.name, entries: request.entries };
  const plan: Plan = {
    ...artifactInfo,
    manifest: planManifest(project, closure, request, settings),
    dependencies: closure.roots,
    packages: [...closure.packages.values()],
    warnings,
    leftBehind: imported.leftBehind,
  };

  for (const edit of settings.manifestEdits) {
    const manifest =
      typeof edit === 'function'
        ? await edit(plan.manifest, artifactInfo)
        : mergeFields(plan.manifest, edit);
    adoptEditedManifest(project, plan, manifest, settings);
  }
  await settings.hooks.plan.promise(plan);
  // A hook may have changed or replaced `plan.manifest`.
  adoptEditedManifest(project, plan, plan.manifest, settings);
  warnings.push(...findShippingWarnings(plan, settings));
  return plan;
}

function addOtherDemands(
  project: Project,
  request: ArtifactRequest,
  settings: Settings,
  importDemands: Demand[],
): Demand[] {
  const importedNames = new Set(importDemands.map(({ name }) => name));
  const unimportedNames = request.declared.filter((name) => !importedNames.has(name));
  return [
    ...importDemands,
    ...planDeclaredDemands(project, unimportedNames, 'dependency', settings),
    ...planOptionDemands(project, settings),
  ];
}
