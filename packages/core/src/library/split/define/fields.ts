import { stringsIn, type Manifest } from '../../../npm/manifest.ts';
import type { Codebase } from '../codebase/codebase.ts';

const INHERITED_FIELDS = [
  'version',
  'type',
  'license',
  'author',
  'repository',
  'homepage',
  'bugs',
  'funding',
  'engines',
  'publishConfig',
];

/** Fields that splitting generates, or that only make sense in the repository. */
const DROPPED_FIELDS = new Set([
  'name',
  'main',
  'module',
  'browser',
  'types',
  'typings',
  'typesVersions',
  'exports',
  'imports',
  'bin',
  'files',
  'scripts',
  'workspaces',
  'packageManager',
  'devEngines',
  'overrides',
  'resolutions',
  'pnpm',
  'catalog',
  'catalogs',
  'allowScripts',
  'installConfig',
]);

/** Matches `dependencies`, `devDependencies`, `peerDependenciesMeta` and the like. */
const DEPENDENCY_FIELD = /^\w*[dD]ependencies(?:Meta)?$/;

/** The fields that every package inherits. The project's manifest overrides the root's. */
export function readInheritedFields(codebase: Codebase): Manifest {
  const manifest = { ...codebase.manifest('.'), ...codebase.manifest(codebase.projectFolder) };
  const fields = INHERITED_FIELDS.filter((field) => field in manifest);
  return Object.fromEntries(fields.map((field) => [field, manifest[field]]));
}

/** The fields of a source manifest that are still true of its package after the split. */
export function descriptiveFieldsOf(manifest: Manifest): Manifest {
  const isKept = (field: string): boolean =>
    !DROPPED_FIELDS.has(field) && !DEPENDENCY_FIELD.test(field);
  return Object.fromEntries(Object.entries(manifest).filter(([field]) => isKept(field)));
}

/** The paths in a `bin` field, by program. A lone path is a program named after the package. */
export function programsOf(packageName: string, bin: unknown): Record<string, string> {
  if (typeof bin === 'string') return { [withoutScope(packageName)]: bin };
  return stringsIn(bin) ?? {};
}

export function withoutScope(packageName: string): string {
  return packageName.replace(/^@[^/]*\//, '');
}
