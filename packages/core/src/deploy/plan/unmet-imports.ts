// What is said of the imports whose packages do not ship: one line or warning for each package.
import { join, relative } from 'node:path';
import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { HostWarning } from '../../model/host.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import { foldName } from '../../model/name-collisions.ts';
import { declaredEdges } from '../../npm/graph.ts';
import type { Import, Project } from '../../project/project.ts';
import { nameFirstFew } from './name-first-few.ts';

/** An import of a package that does not ship. */
export interface UnmetImport {
  external: Import;
  /** The package is declared, but only as a devDependency. */
  isDevOnly: boolean;
}

/** The importing file's path from the project's folder, with `/`. */
export function importerPathOf(project: Project, { importer }: Import): string | undefined {
  return importer && relative(project.dir, importer).replaceAll('\\', '/');
}

export function listSkippedPackages(imports: UnmetImport[]): LeftBehind[] {
  return groupByPackage(imports).map(([name, group]) => ({
    kind: 'package',
    name,
    reason: `the code can do without it, and it is ${describeStatus(group)}`,
  }));
}

export function createSkippedWarnings(project: Project, imports: UnmetImport[]): HostWarning[] {
  return groupByPackage(imports.filter(deservesWarning)).map(([name, group]) => ({
    code: 'OPTIONAL_SKIPPED',
    subject: name,
    message: `${nameFirstFew(importersOf(project, group))} can do without "${name}", which is ${describeStatus(group)}, so it does not ship. Add it to dependencies to ship it, or to forceExclude to silence this.`,
  }));
}

export function createUnmetImportsError(
  project: Project,
  imports: UnmetImport[],
): PackageSplitterError {
  const lines = groupByPackage(imports).map(([name, group]) => {
    const importers = importersOf(project, group);
    const verb = importers.length > 1 ? 'import' : 'imports';
    const [request, ...otherRequests] = new Set(group.map(({ external }) => external.request));
    const imported = otherRequests.length > 0 ? name : request;
    return `  ${nameFirstFew(importers)} ${verb} "${imported}", which is ${describeStatus(group)}${mentionSpelling(project, group)}`;
  });
  const importsByManifest = groupBy(imports, ({ external }) => manifestToEdit(project, external));
  const additions = [...importsByManifest].map(([file, group]) => {
    const names = shortList(group.map(({ external }) => external.name));
    const place = file === project.manifestFile ? '' : ` in ${relative(project.dir, file)}`;
    return `${names} to "dependencies"${place}`;
  });
  const [file] = importsByManifest.keys();
  // npm takes a package that is in both sections for a devDependency.
  const removal = imports.some(({ isDevOnly }) => isDevOnly)
    ? ' in place of "devDependencies",'
    : '';
  return new PackageSplitterError(
    imports.every(({ isDevOnly }) => isDevOnly) ? 'DEV_DEPENDENCY' : 'UNDECLARED_DEPENDENCY',
    ['The artifact would not run:', ...lines].join('\n'),
    {
      file,
      hint: `Add ${additions.join(', and ')}${removal} and install. If the runtime provides a package, or the import never runs, list it in includeModules.forceExclude.`,
    },
  );
}

/**
 * A library's optional import of a package that is not installed does in the artifact what it does
 * in the project, and is nothing that the user has written.
 */
function deservesWarning({ external: { importer, owner }, isDevOnly }: UnmetImport): boolean {
  if (isDevOnly) return true;
  if (owner?.type === 'library') return owner.resolved !== undefined;
  return importer !== undefined;
}

/** A workspace package declares its own imports. A library's manifest is not the user's to edit. */
function manifestToEdit(project: Project, { owner }: Import): string {
  if (owner?.type !== 'local') return project.manifestFile;
  return join(project.root, owner.folder, 'package.json');
}

function groupByPackage(imports: UnmetImport[]): [string, UnmetImport[]][] {
  return [...groupBy(imports, ({ external }) => external.name)];
}

function importersOf(project: Project, imports: UnmetImport[]): string[] {
  const paths = imports.flatMap(({ external }) => importerPathOf(project, external) ?? []);
  return paths.length > 0 ? [...new Set(paths)] : ['the bundle'];
}

/** A disk that ignores case finds a package under any spelling, so the project may well run. */
function mentionSpelling(project: Project, [first]: UnmetImport[]): string {
  const { name = '', owner } = first?.external ?? {};
  const realName = [owner?.manifest ?? {}, project.manifest]
    .flatMap((manifest) => declaredEdges(manifest, { dev: true }))
    .find((edge) => edge.name !== name && foldName(edge.name) === foldName(name))?.name;
  return realName === undefined ? '' : ` (its real name is "${realName}": correct the case)`;
}

function describeStatus(imports: UnmetImport[]): string {
  const isDevOnly = imports.some((unmet) => unmet.isDevOnly);
  return isDevOnly ? 'only a devDependency' : 'not a declared dependency';
}
