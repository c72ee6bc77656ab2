import * as v from 'valibot';
import { groupBy, lazy } from '../../control/memoize.ts';
import { checkShape, parseJson, type Source } from '../../encoding/json.ts';
import { stringMap } from '../../npm/manifest.ts';
import { checkPlace, createUnsupportedVersionError } from '../parsing.ts';
import { createOwnerLookup, type OwnerLookup } from './bundle-owners.ts';
import { createPathResolver, installedNameOf, isInstalledPath, type PathResolver } from './keys.ts';
import { legacyEntrySchema, type LegacyTree } from './legacy.ts';

const entrySchema = v.looseObject({
  name: v.optional(v.string()),
  version: v.optional(v.string()),
  resolved: v.optional(v.string()),
  integrity: v.optional(v.string()),
  link: v.optional(v.boolean()),
  dependencies: stringMap,
  optionalDependencies: stringMap,
  peerDependencies: stringMap,
  devDependencies: stringMap,
});
const modernSchema = v.looseObject({ packages: v.record(v.string(), entrySchema) });
const legacySchema = v.looseObject({
  dependencies: v.optional(v.record(v.string(), legacyEntrySchema)),
});

/** An entry of `packages`: a summary of the package's manifest, and where the package came from. */
export type Entry = v.InferInput<typeof entrySchema>;

/** Entries by path. */
export type Entries = Record<string, Entry>;

/** Version 1 has only a nested tree. Later versions have flat entries. */
export type NpmDocument = { version: 1; tree: LegacyTree } | { version: 2 | 3; index: EntryIndex };

export interface EntryIndex {
  entries: Entries;
  resolvePath: PathResolver;
  bundleOwnerOf: OwnerLookup;
  /** The paths of the packages that are not bundled, by package name. */
  pathsByName(): Map<string, string[]>;
  /** The paths of the packages in the tarball of the package at `ownerPath`. */
  bundledPathsOf(ownerPath: string): string[];
  /** Every URL that an entry uses as the spec of a dependency. */
  urlSpecs(): Set<string>;
}

export function parseNpmDocument(source: Source): NpmDocument {
  const fields = checkShape(v.looseObject({}), parseJson(source), source);
  const version = fields.lockfileVersion;
  if (version === 1) {
    return { version, tree: checkShape(legacySchema, fields, source).dependencies ?? {} };
  }
  if (version !== 2 && version !== 3) {
    throw createUnsupportedVersionError(source.file, version, 'npm 5 to 11');
  }
  const { packages } = checkShape(modernSchema, fields, source);
  for (const path in packages) {
    // The part before the first node_modules is a linked folder, which may lie outside the project.
    if (isInstalledPath(path)) checkPlace(source, path, path.slice(path.indexOf('node_modules/')));
  }
  return { version, index: indexEntries(packages) };
}

export function indexEntries(entries: Entries): EntryIndex {
  const resolvePath = createPathResolver(Object.keys(entries));
  const bundleOwnerOf = createOwnerLookup(entries, resolvePath);
  const pathsByOwner = lazy(() => groupBy(listInstalledPaths(entries), bundleOwnerOf));
  return {
    entries,
    resolvePath,
    bundleOwnerOf,
    pathsByName: lazy(() => {
      const unbundledPaths = pathsByOwner().get(undefined) ?? [];
      return groupBy(unbundledPaths, (path) => packageNameAt(entries, path));
    }),
    bundledPathsOf: (ownerPath) => pathsByOwner().get(ownerPath) ?? [],
    urlSpecs: lazy(() => collectUrlSpecs(entries)),
  };
}

/** The paths in node_modules that hold a package's files, rather than a link. */
export function listInstalledPaths(entries: Entries): string[] {
  return Object.keys(entries).filter((path) => isInstalledPath(path) && !entries[path]?.link);
}

/** An entry has a `name` only where that differs from its folder's, as for an alias. */
export function packageNameAt(entries: Entries, path: string): string {
  return entries[path]?.name ?? installedNameOf(path);
}

function collectUrlSpecs(entries: Entries): Set<string> {
  const urls = new Set<string>();
  for (const { dependencies, optionalDependencies, devDependencies } of Object.values(entries)) {
    for (const section of [dependencies, optionalDependencies, devDependencies]) {
      for (const spec of Object.values(section ?? {})) {
        if (spec.startsWith('http')) urls.add(spec);
      }
    }
  }
  return urls;
}
