import { recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { KnownGuest } from '../joined/guests.ts';
import { SETTINGS_FILE } from './project-settings.ts';
import type { BerryReader } from './read.ts';

/**
 * The reader with the guests' entries added, for writing. Returns `undefined` if the project's Yarn
 * would have locked those packages in another way.
 */
export function joinReaders(
  main: BerryReader,
  guests: KnownGuest<BerryReader>[],
): BerryReader | undefined {
  if (!guests.every((guest) => isLockedAlike(main, guest))) return undefined;
  const documents = [main, ...guests.map(({ reader }) => reader)].map(({ document }) => document);
  const patchedNames = documents.flatMap((document) => [...document.builtinPatchEntries.keys()]);
  const builtinPatchEntries = patchedNames.map(
    (name) =>
      [
        name,
        documents.flatMap((document) => document.builtinPatchEntries.get(name) ?? []),
      ] as const,
  );
  const document = {
    ...main.document,
    entryByResolution: new Map(
      documents.toReversed().flatMap((each) => [...each.entryByResolution]),
    ),
    entriesFor: (descriptor: string) => documents.flatMap((each) => each.entriesFor(descriptor)),
    builtinPatchEntries: new Map(builtinPatchEntries),
  };
  return { ...main, document };
}

/** Checksums depend on the cache key, and a package's dependencies on the project's extensions. */
function isLockedAlike(main: BerryReader, { reader, packages }: KnownGuest<BerryReader>): boolean {
  const extendedNames = [main, reader]
    .flatMap(({ repository }) =>
      Object.keys(recordIn(repository.settings(SETTINGS_FILE).packageExtensions)),
    )
    .map((selector) => splitDescriptor(selector).name);
  return (
    reader.document.version === main.document.version &&
    reader.document.metadata.cacheKey === main.document.metadata.cacheKey &&
    !packages.some(({ name }) => extendedNames.includes(name))
  );
}
