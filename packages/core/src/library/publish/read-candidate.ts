import { integrityOf } from '../../encoding/digest.ts';
import { packTarball } from '../../formats/tar/tar.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Library } from '../split/library.ts';
import type { Level } from './bump.ts';
import { comparePackages, renderPackage } from './compare.ts';
import { previousVersion, type Destination } from './destination.ts';
import type { Npm } from './npm.ts';
import type { Candidate } from './plan-versions.ts';
import { download, readListing, readVersion, type PublishedVersions } from './registry.ts';

export interface Subject {
  library: Library;
  to: Destination;
}

interface Inquiry {
  npm: Npm;
  prerelease: boolean;
  levelSince(library: Library, release: PublishedVersions): Promise<Level>;
}

/** Asks the registry about a package. Single versions and tarballs are fetched on first use. */
export async function readCandidate(
  { library, to }: Subject,
  { npm, prerelease, levelSince }: Inquiry,
): Promise<Subject & Candidate & { latest: string | undefined }> {
  const { name } = library;
  const listing = await readListing(npm, to);
  const { tags = {}, versions: published = [], times = {} } = listing ?? {};
  const previous = previousVersion(tags, to.tag, prerelease);
  const listings = new Map(listing && [[listing.version, listing]]);
  const downloads = new Map<string, FileTree>();

  async function listingOf(version: string): Promise<PublishedVersions> {
    const found = listings.get(version) ?? (await readVersion(npm, to, version));
    listings.set(version, found);
    return found;
  }

  return {
    library,
    to,
    name,
    declared: library.manifest.version,
    latest: tags.latest,
    previous,
    published,
    taken: [...published, ...Object.keys(times)],
    async compare(version, versions) {
      const { integrity, gitHead } = await listingOf(version);
      const current = renderPackage(library, new Map([...versions, [name, version]]), gitHead);
      if (integrityOf(packTarball(current)) === integrity)
        return { added: [], removed: [], changed: [], fields: [] };
      const tree = downloads.get(version) ?? (await download(npm, to, version));
      downloads.set(version, tree);
      return comparePackages(tree, current);
    },
    level: async () =>
      previous === undefined ? 'patch' : levelSince(library, await listingOf(previous)),
  };
}
