import * as v from 'valibot';
import { brokenFile, checkShape, isRecord, type Source } from '../../model/json.ts';
import { recordIn } from '../../model/manifest.ts';
import { parseYaml } from '../../model/yaml.ts';
import { unsupportedVersion } from '../source.ts';

type Fields = Record<string, unknown>;

/** pnpm-lock.yaml, with the differences between versions 6 and 9 evened out. */
export interface PnpmDocument {
  /** Version 6 has one entry for a package and its snapshot, under a key that starts with `/`. */
  legacy: boolean;
  fields: Fields;
  importers: Record<string, Fields>;
  packages: Record<string, Fields>;
  /** A package with its dependencies resolved, once for each set of peers. */
  snapshots: Record<string, Fields>;
  /** pnpm 12 locks its own version in a document before the project's. */
  preamble: Fields | undefined;
}

const table = v.optional(v.record(v.string(), v.custom<Fields>(isRecord, 'an object')), {});
const schema = v.looseObject({ importers: table, packages: table, snapshots: table });

export function parsePnpmDocument(source: Source): PnpmDocument {
  const documents = parseYaml(source).filter(Boolean);
  const fields = checkShape(schema, documents.at(-1), source);
  const version = fields.lockfileVersion;
  if (version === undefined) throw brokenFile(source, 'it has no lockfileVersion');
  const major = Math.trunc(Number(version));
  if (major !== 6 && major !== 9) throw unsupportedVersion(source.file, version, 'pnpm 8 to 12');
  const { importers = { '.': fields }, packages = {}, snapshots = {} } = fields;
  const legacy = major === 6;
  const preamble = documents.length > 1 ? recordIn(documents[0]) : undefined;
  return {
    legacy,
    fields,
    importers,
    packages,
    snapshots: legacy ? packages : snapshots,
    preamble,
  };
}

/** A snapshot's key without its `(patch_hash=…)` and `(peer@version)` suffixes. */
export function packageId(key: string): string {
  if (!key.endsWith(')')) return key;
  let [depth, end] = [0, key.length];
  // From the right, since a local path may have brackets of its own.
  for (let at = key.length - 1; at >= 0 && (depth > 0 || key[at] === ')'); at--) {
    depth += key[at] === ')' ? 1 : key[at] === '(' ? -1 : 0;
    if (depth === 0) end = at;
  }
  return key.slice(0, end);
}

export function patchHashOf(key: string): string | undefined {
  return /^\(patch_hash=(\w+)\)/.exec(key.slice(packageId(key).length))?.[1];
}

/** Each is `{ hash, path }`, or since pnpm 11 the hash alone. */
export function lockedPatches({
  fields,
}: PnpmDocument): { selector: string; hash: string; hasPath: boolean }[] {
  return Object.entries(recordIn(fields.patchedDependencies)).map(([selector, value]) => ({
    selector,
    hash: String(isRecord(value) ? value.hash : value),
    hasPath: isRecord(value),
  }));
}
