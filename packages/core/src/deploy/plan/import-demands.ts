import { relative } from 'node:path';
import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Import, Project } from '../../project/project.ts';
import { createNotLockedError } from './declarations.ts';
import { shippedKindOf, shipsDevDependencies, type Demand } from './demands.ts';
import { findImportDeclaration, isOptionalForOwner } from './import-declaration.ts';

/** An import of a package that does not ship. */
interface UnmetImport {
  external: Import;
  /** The package is declared, but only as a devDependency. */
  isDevOnly: boolean;
}

/** What the bundle's imports ask for. One error lists all the imports that cannot ship. */
export function planImportDemands(
  project: Project,
  imports: Import[],
  settings: Settings,
  warnings: Warning[],
): Demand[] {
  const forcedNames = new Set(settings.forceInclude.map((entry) => splitDescriptor(entry).name));
  const demands: Demand[] = [];
  const unmetImports: UnmetImport[] = [];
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
      warnings.push(createSkippedWarning(project, { external, isDevOnly }));
    } else if (declaration && !isDevOnly) {
      throw createNotLockedError(project, declaration.file, [declaration]);
    } else {
      unmetImports.push({ external, isDevOnly });
    }
  }
  if (unmetImports.length > 0) throw createUnmetImportsError(project, unmetImports);
  return demands;
}

/** The importing file's path from the project's folder, with `/`. */
function importerPathOf(project: Project, { importer }: Import): string | undefined {
  return importer && relative(project.dir, importer).replaceAll('\\', '/');
}

function createSkippedWarning(project: Project, { external, isDevOnly }: UnmetImport): Warning {
  const importer = importerPathOf(project, external);
  const why = isDevOnly ? 'is only a devDependency' : 'the project does not have';
  return {
    code: 'OPTIONAL_SKIPPED',
    message: `${importer} can do without "${external.name}", which ${why}, so it does not ship. Add it to dependencies to ship it, or to forceExclude to silence this.`,
  };
}

function createUnmetImportsError(project: Project, imports: UnmetImport[]): PackageSplitterError {
  const lines = imports.map(({ external, isDevOnly }) => {
    const importer = external.importer ? relative(project.dir, external.importer) : 'the bundle';
    const why = isDevOnly ? 'only a devDependency' : 'not a declared dependency';
    return `  ${importer} imports "${external.request}", which is ${why}`;
  });
  const names = [...new Set(imports.map(({ external }) => external.name))].join(', ');
  return new PackageSplitterError(
    imports.every(({ isDevOnly }) => isDevOnly) ? 'DEV_DEPENDENCY' : 'UNDECLARED_DEPENDENCY',
    ['The artifact would not run:', ...new Set(lines)].join('\n'),
    {
      file: project.manifestFile,
      hint: `Add ${names} to "dependencies" and install. If the runtime provides a package, list it in includeModules.forceExclude.`,
    },
  );
}
