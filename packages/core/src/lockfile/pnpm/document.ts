import * as v from 'valibot';
import { brokenFile, checkShape, isRecord, type Source } from '../../encoding/json.ts';
import { parseYaml } from '../../encoding/yaml.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { catalogNameOf } from '../../npm/specifier.ts';
import { createUnsupportedVersionError } from '../parsing.ts';
import { packageIdOf } from './keys.ts';

export type Fields = Record<string, unknown>;

/** pnpm-lock.yaml, with the differences between versions 6 and 9 evened out. */
export interface PnpmDocument {
  /** Whether this is version 6, in which a package and its snapshot are one entry. */
  isLegacy: boolean;
  /** The top-level fields of the lockfile. */
  fields: Fields;
  /** The direct dependencies of each workspace, by its folder. */
  importers: Record<string, Fields>;
  packages: Record<string, Fields>;
  /** A snapshot holds the resolved dependencies of a package. There is one per set of peers. */
  snapshots: Record<string, Fields>;
  /** pnpm 12 locks its own version in a YAML document that comes before the project's. */
  preamble: Fields | undefined;
}

export interface LockedPatch {
  /** The package that is patched, as `name` or `name@version`. */
  selector: string;
  hash: string;
  /** The lockfile records a patch as `{ hash, path }`, or since pnpm 11 as the hash alone. */
  hasPath: boolean;
  lockedPath: string | undefined;
}

export const DEPENDENCY_SECTIONS = ['optionalDependencies', 'dependencies', 'devDependencies'];

const tableSchema = v.optional(v.record(v.string(), v.custom<Fields>(isRecord, 'an object')), {});
const lockfileSchema = v.looseObject({
  importers: tableSchema,
  packages: tableSchema,
  snapshots: tableSchema,
});

export function parsePnpmDocument(source: Source): PnpmDocument {
  const yamlDocuments = parseYaml(source).filter(Boolean);
  const fields = checkShape(lockfileSchema, yamlDocuments.at(-1), source);
  const version = fields.lockfileVersion;
  if (version === undefined) throw brokenFile(source, 'it has no lockfileVersion');
  const majorVersion = Math.trunc(Number(version));
  if (majorVersion !== 6 && majorVersion !== 9) {
    throw createUnsupportedVersionError(source.file, version, 'pnpm 8 to 12');
  }
  const isLegacy = majorVersion === 6;
  // Outside a workspace, version 6 lists the root's dependencies at the top level.
  const { importers = { '.': fields }, packages = {}, snapshots = {} } = fields;
  return {
    isLegacy,
    fields,
    importers,
    packages,
    snapshots: isLegacy ? packages : snapshots,
    preamble: yamlDocuments.length > 1 ? recordIn(yamlDocuments[0]) : undefined,
  };
}

/** The entry in `packages` that belongs to a snapshot. */
export function packageEntryOf({ packages, isLegacy }: PnpmDocument, key: string): Fields {
  return packages[isLegacy ? key : packageIdOf(key)] ?? {};
}

export function lockedPatchesOf({ fields }: PnpmDocument): LockedPatch[] {
  return Object.entries(recordIn(fields.patchedDependencies)).map(([selector, patch]) => ({
    selector,
    hash: String(isRecord(patch) ? patch.hash : patch),
    hasPath: isRecord(patch),
    lockedPath: listIn(recordIn(patch).path)[0],
  }));
}

/** The range that a `catalog:` spec stood for when the lockfile was written. */
export function lockedCatalogRange(
  { fields }: PnpmDocument,
  name: string,
  spec: string,
): string | undefined {
  const catalog = recordIn(recordIn(fields.catalogs)[catalogNameOf(spec)]);
  const { specifier } = recordIn(catalog[name]);
  return specifier === undefined ? undefined : String(specifier);
}
