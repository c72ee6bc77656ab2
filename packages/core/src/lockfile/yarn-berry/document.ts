import * as v from 'valibot';
import { groupBy } from '../../control/memoize.ts';
import { brokenFile, checkShape, type Source } from '../../encoding/json.ts';
import { parseYaml } from '../../encoding/yaml.ts';
import { recordIn, stringMap } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { createUnsupportedVersionError } from '../parsing.ts';
import { isBuiltinPatch, layersOf, parsePatch, rangeOf, withoutParameters } from './keys.ts';
import { checkEnding } from './truncation.ts';

const OLDEST_VERSION = 4;
const FIRST_YARN_4_VERSION = 7;
const NEWEST_VERSION = 10;

const entrySchema = v.looseObject({
  version: v.string(),
  resolution: v.string(),
  dependencies: stringMap,
  peerDependencies: stringMap,
});

export type Entry = v.InferInput<typeof entrySchema>;

/** The yarn.lock of Yarn 2 and later. */
export interface BerryDocument {
  file: string;
  metadata: Record<string, unknown>;
  /** The version of the format. Yarn 2 and 3.0 write 4, Yarn 3.1 writes 5, and later Yarn 3s 6. */
  version: number;
  /** Yarn 4 added the `npm:` prefix to dependency lists, and a hash to a tarball's resolution. */
  isYarn4: boolean;
  entryByResolution: Map<string, Entry>;
  /** There may be several, as a descriptor with a relative path has an entry for each dependent. */
  entriesFor(descriptor: string): Entry[];
  /** The entries that have one of Yarn's built-in patches, by name. */
  builtinPatchEntries: Map<string, Entry[]>;
}

export function parseBerryDocument(source: Source): BerryDocument {
  const { __metadata, ...table } = recordIn(parseYaml(source, { strings: true })[0]);
  const metadata = recordIn(__metadata);
  if (metadata.version === undefined) throw brokenFile(source, 'its __metadata has no version');
  const version = Number(metadata.version);
  const isSupported = version >= OLDEST_VERSION && version <= NEWEST_VERSION;
  if (!isSupported) {
    throw createUnsupportedVersionError(source.file, metadata.version, 'Yarn 2 to 4');
  }
  const entries = Object.entries(checkShape(v.record(v.string(), entrySchema), table, source));
  checkEnding(source, entries);
  const entriesByDescriptor = indexByDescriptor(entries);
  return {
    file: source.file,
    metadata,
    version,
    isYarn4: version >= FIRST_YARN_4_VERSION,
    entryByResolution: new Map(entries.map(([, entry]) => [entry.resolution, entry])),
    entriesFor: (descriptor) => entriesByDescriptor.get(withoutParameters(descriptor)) ?? [],
    builtinPatchEntries: indexBuiltinPatches(entries),
  };
}

/** The entry with that resolution, or an empty one if there is none. */
export function entryAt(document: BerryDocument, resolution: string): Entry {
  return document.entryByResolution.get(resolution) ?? { version: '', resolution };
}

/** The entry for a package that is installed as `name`. A checksum covers the name as well. */
export function entryUnderName(document: BerryDocument, resolution: string, name: string): Entry {
  const entry = entryAt(document, resolution);
  return splitDescriptor(resolution).name === name ? entry : { ...entry, checksum: undefined };
}

/** The entry of `resolution` with Yarn's built-in patch for `name`, if there is such a patch. */
export function findBuiltinPatchEntry(
  { builtinPatchEntries }: BerryDocument,
  name: string,
  resolution: string,
): Entry | undefined {
  return builtinPatchEntries
    .get(name)
    ?.find((entry) => layersOf(entry.resolution)[1] === resolution);
}

function indexByDescriptor(entries: [string, Entry][]): Map<string, Entry[]> {
  const entriesByDescriptor = new Map<string, Entry[]>();
  for (const [key, entry] of entries) {
    for (const descriptor of key.split(', ').map(withoutParameters)) {
      const group = entriesByDescriptor.get(descriptor);
      if (group) group.push(entry);
      else entriesByDescriptor.set(descriptor, [entry]);
    }
  }
  return entriesByDescriptor;
}

function indexBuiltinPatches(entries: [string, Entry][]): Map<string, Entry[]> {
  const patchEntries = entries
    .map(([, entry]) => entry)
    .filter(({ resolution }) => {
      const patch = parsePatch(rangeOf(resolution));
      return patch !== undefined && isBuiltinPatch(patch);
    });
  return groupBy(patchEntries, ({ resolution }) => splitDescriptor(resolution).name);
}
