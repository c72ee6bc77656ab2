import * as v from 'valibot';
import { brokenFile, checkShape, isRecord, type Source } from '../../encoding/json.ts';
import { parseYaml } from '../../encoding/yaml.ts';
import { recordIn } from '../../npm/manifest.ts';
import { cutShort } from '../cut-short.ts';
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
  /** The last snapshot's key, unless its ending shows that it is whole. */
  openEntry: string | undefined;
}

export const SECTIONS = ['optionalDependencies', 'dependencies', 'devDependencies'];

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
  const document = {
    legacy,
    fields,
    importers,
    packages,
    snapshots: legacy ? packages : snapshots,
    preamble,
    openEntry: /(?:\{\}| (?:dev|optional): \w+)$/.test(source.text.trimEnd().slice(-30))
      ? undefined
      : Object.keys(legacy ? packages : snapshots).at(-1),
  };
  checkEnding(source, document);
  return document;
}

/** YAML has no closing mark, so a file that is cut at the end of a line still parses. */
function checkEnding(
  source: Source,
  { legacy, importers, packages, snapshots }: PnpmDocument,
): void {
  const keys = Object.keys(snapshots);
  const last = keys.at(-1);
  if (last === undefined) {
    const direct = Object.values(importers).flatMap((importer) =>
      SECTIONS.flatMap((section) => Object.entries(recordIn(importer[section]))),
    );
    const lost = direct.find(([, locked]) => !String(recordIn(locked).version).startsWith('link:'));
    if (lost) throw cutShort(source, `${lost[0]} has no entry`);
    return;
  }
  const empty = Object.entries(snapshots[last] ?? {}).find(([, value]) => value === null);
  if (empty) throw cutShort(source, `the ${empty[0]} of ${last} are missing`);
  const lost = legacy ? lostLegacyKey(importers, snapshots, last) : Object.keys(packages).at(-1);
  if (lost !== undefined && !keys.findLast((key) => packageId(key) === lost))
    throw cutShort(source, `${lost} has no snapshot`);
}

/** Version 6 has no second table to compare with, so its references are followed. */
function lostLegacyKey(
  importers: Record<string, Fields>,
  snapshots: Record<string, Fields>,
  last: string,
): string | undefined {
  for (const holder of [...Object.values(importers), ...Object.values(snapshots)]) {
    for (const section of SECTIONS) {
      for (const [name, locked] of Object.entries(recordIn(holder[section]))) {
        const reference = String(isRecord(locked) ? locked.version : locked);
        const key = /^\d/.test(reference) ? `/${name}@${reference}` : reference;
        if (!snapshots[key] && !snapshots[reference] && !key.startsWith('link:') && key > last)
          return key;
      }
    }
  }
  return undefined;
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
