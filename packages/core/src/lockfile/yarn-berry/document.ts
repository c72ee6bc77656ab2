import * as v from 'valibot';
import { brokenFile, checkShape, type Source } from '../../encoding/json.ts';
import { parseYaml } from '../../encoding/yaml.ts';
import { recordIn, stringMap } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { cutShort, firstLost } from '../cut-short.ts';
import { unsupportedVersion } from '../source.ts';
import { isBuiltin, parsePatch, rangeOf, unbound } from './keys.ts';

const entrySchema = v.looseObject({
  version: v.string(),
  resolution: v.string(),
  dependencies: stringMap,
  peerDependencies: stringMap,
});

export type Entry = v.InferInput<typeof entrySchema>;

/** The yarn.lock of Yarn 2 and later. */
export interface BerryDocument {
  metadata: Record<string, unknown>;
  /** 4 to 6 are Yarn 2 and 3, which leave `npm:` out of dependency lists. */
  version: number;
  byResolution: Map<string, Entry>;
  /** The entries for a descriptor. One with a relative path may have one for each dependent. */
  lookUp(descriptor: string): Entry[];
  /** The entry in which Yarn has applied a patch of its own to the package with that resolution. */
  builtinTwin(resolution: string): Entry | undefined;
}

export function parseBerryDocument(source: Source): BerryDocument {
  const { __metadata, ...rest } = recordIn(parseYaml(source, { strings: true })[0]);
  const metadata = recordIn(__metadata);
  if (metadata.version === undefined) throw brokenFile(source, 'its __metadata has no version');
  const version = Number(metadata.version);
  if (!(version >= 4 && version <= 10))
    throw unsupportedVersion(source.file, metadata.version, 'Yarn 2 to 4');
  const entries = Object.entries(checkShape(v.record(v.string(), entrySchema), rest, source));
  checkEnding(source, entries);
  const byDescriptor = new Map<string, Entry[]>();
  const twins = new Map<string, Entry>();
  for (const [key, entry] of entries) {
    for (const descriptor of key.split(', ').map(unbound)) {
      const known = byDescriptor.get(descriptor);
      if (known) known.push(entry);
      else byDescriptor.set(descriptor, [entry]);
    }
    const patch = parsePatch(rangeOf(entry.resolution));
    if (patch && isBuiltin(patch)) twins.set(patch.inner, entry);
  }
  return {
    metadata,
    version,
    byResolution: new Map(entries.map(([, entry]) => [entry.resolution, entry])),
    lookUp: (descriptor) => byDescriptor.get(unbound(descriptor)) ?? [],
    builtinTwin: (resolution) => twins.get(resolution),
  };
}

/** YAML has no closing mark, so a file that is cut at the end of a line still parses. */
function checkEnding(source: Source, entries: [string, Entry][]): void {
  const [key, last] = entries.at(-1) ?? [];
  if (key === undefined) throw cutShort(source, 'it has no entries');
  // Yarn ends every entry with this field.
  if (last?.linkType !== 'hard' && last?.linkType !== 'soft')
    throw cutShort(source, `${key} has no linkType`);
  const lost = firstLost(
    key,
    entries.map(([, entry]) => entry.dependencies),
    () => entries.flatMap(([keys]) => keys.split(', ').map((one) => splitDescriptor(one).name)),
  );
  if (lost !== undefined) throw cutShort(source, `${lost} has no entry`);
}
