import type { HostWarning } from '../../model/host.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Import, Project } from '../../project/project.ts';
import { createNotLockedError } from './declarations.ts';
import { shippedKindOf, shipsDevDependencies, type Demand } from './demands.ts';
import { findImportDeclaration, isOptionalForOwner } from './import-declaration.ts';
import {
  createSkippedWarnings,
  createUnmetImportsError,
  importerPathOf,
  listSkippedPackages,
  type UnmetImport,
} from './unmet-imports.ts';

interface ImportDemands {
  demands: Demand[];
  warnings: HostWarning[];
  leftBehind: LeftBehind[];
}

/** What the bundle's imports ask for. One error lists all the packages that cannot ship. */
export function planImportDemands(
  project: Project,
  imports: Import[],
  settings: Settings,
): ImportDemands {
  const forcedNames = new Set(settings.forceInclude.map((entry) => splitDescriptor(entry).name));
  const demands: Demand[] = [];
  const optionalImports: UnmetImport[] = [];
  const requiredImports: UnmetImport[] = [];
  for (const external of imports) {
    const { name, request } = external;
    if (settings.isExcluded(name)) continue;
    const declaration = findImportDeclaration(project, external);
    const isDevOnly = declaration?.kind === 'dev' && !shipsDevDependencies(settings);
    const isForced = forcedNames.has(name);

    if (declaration?.target !== undefined && (!isDevOnly || isForced)) {
      const importer = importerPathOf(project, external);
      const kind = shippedKindOf(declaration);
      demands.push({ ...declaration, kind, reason: { type: 'import', request, importer } });
    } else if (isForced) {
      // The entry in forceInclude makes a demand of its own, which gives the version.
      continue;
    } else if (external.optional || isOptionalForOwner(external.owner, name)) {
      optionalImports.push({ external, isDevOnly });
    } else if (declaration && !isDevOnly && !isUninstalledPeer(declaration)) {
      throw createNotLockedError(project, declaration.file, [declaration]);
    } else {
      requiredImports.push({ external, isDevOnly });
    }
  }
  if (requiredImports.length > 0) throw createUnmetImportsError(project, requiredImports);

  const shippedNames = new Set(demands.map(({ name }) => name));
  const skippedImports = optionalImports.filter(({ external }) => !shippedNames.has(external.name));
  return {
    demands,
    warnings: createSkippedWarnings(project, skippedImports),
    leftBehind: listSkippedPackages(skippedImports),
  };
}

/** Some managers never lock a peer that nothing provides, so installing again would not help. */
function isUninstalledPeer({ kind, target }: Pick<Demand, 'kind' | 'target'>): boolean {
  return target === undefined && (kind === 'peer' || kind === 'optional-peer');
}
