import * as v from 'valibot';
import { groupBy, lazy } from '../../control/memoize.ts';
import { checkShape, parseJson, type Source } from '../../encoding/json.ts';
import { checkPlace, unsupportedVersion } from '../source.ts';
import {
  entryResolver,
  entrySchema,
  folderName,
  holderOf,
  isInstalledPath,
  type Entries,
} from './keys.ts';
import { legacySchema } from './legacy.ts';

const modernSchema = v.looseObject({ packages: v.record(v.string(), entrySchema) });
const version1Schema = v.looseObject({
  dependencies: v.optional(v.record(v.string(), legacySchema)),
});

/** Version 1 gives a nested `tree`; later ones give flat entries. */
export function parseNpmDocument(source: Source) {
  const data = checkShape(v.looseObject({}), parseJson(source), source);
  const version = ([1, 2, 3] as const).find((known) => known === data.lockfileVersion);
  if (version === undefined)
    throw unsupportedVersion(source.file, data.lockfileVersion, 'npm 5 to 11');
  if (version === 1)
    return { version, tree: checkShape(version1Schema, data, source).dependencies ?? {} };
  const { packages } = checkShape(modernSchema, data, source);
  // What comes before the first node_modules is a folder, which may well lie outside.
  for (const path in packages)
    if (isInstalledPath(path)) checkPlace(source, path, path.slice(path.indexOf('node_modules/')));
  return { version, tree: {}, indexed: indexEntries(packages) };
}

export function indexEntries(entries: Entries) {
  const installedPaths = (): string[] =>
    Object.keys(entries).filter((path) => isInstalledPath(path) && !entries[path]?.link);
  const isBundled = (path: string): boolean =>
    Boolean(entries[path]?.inBundle) && isInstalledPath(holderOf(path));
  const nameAt = (path: string): string => entries[path]?.name ?? folderName(path);
  const byName = lazy(() =>
    groupBy(
      installedPaths().filter((p) => !isBundled(p)),
      nameAt,
    ),
  );
  const bundles = lazy(() => groupBy(installedPaths().filter(isBundled), bundleOwner));
  const fromUrl = lazy(() => urlSpecs(entries));

  function bundleOwner(path: string): string {
    return isBundled(path) ? bundleOwner(holderOf(path)) : path;
  }

  return {
    entries,
    resolve: entryResolver(entries),
    installedPaths,
    isBundled,
    nameAt,
    byName,
    bundles,
    fromUrl,
  };
}

function urlSpecs(entries: Entries): Set<string> {
  const urls = new Set<string>();
  for (const { dependencies, optionalDependencies, devDependencies } of Object.values(entries)) {
    for (const section of [dependencies, optionalDependencies, devDependencies]) {
      for (const spec of Object.values(section ?? {})) if (spec.startsWith('http')) urls.add(spec);
    }
  }
  return urls;
}
