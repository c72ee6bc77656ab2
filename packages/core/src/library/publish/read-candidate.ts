import { memoize } from '../../control/memoize.ts';
import { integrityOf } from '../../encoding/digest.ts';
import { packTarball } from '../../formats/tar/pack-tarball.ts';
import type { Library } from '../split/library.ts';
import type { Candidate, Versions } from './candidate.ts';
import type { CommitLevelReader } from './commit-level.ts';
import { comparePackages } from './compare.ts';
import { findPreviousVersion, type Destination } from './destination.ts';
import type { Npm } from './npm.ts';
import { downloadPackage, readListing, readVersionListing } from './registry.ts';
import type { Changes } from './release.ts';
import { renderPackage } from './render-package.ts';

/** A package, and where it is to be published. */
export interface PublishTarget {
  library: Library;
  destination: Destination;
}

/** A `Candidate` whose answers come from a real registry and repository. */
export interface RegistryCandidate extends Candidate, PublishTarget {
  /** The version that has the tag `latest` now. */
  latestVersion: string | undefined;
}

/** Asks the registry about a package. Older versions and tarballs are fetched on first use. */
export async function readCandidate(
  { library, destination }: PublishTarget,
  npm: Npm,
  isPrereleaseRun: boolean,
  readLevelSince: CommitLevelReader,
): Promise<RegistryCandidate> {
  const listing = await readListing(npm, destination);
  const { distTags = {}, versions = [], publishTimes = {} } = listing ?? {};
  const previousVersion = findPreviousVersion(distTags, destination.tag, isPrereleaseRun);

  const readListingOf = memoize(async (version: string) =>
    version === listing?.version ? listing : readVersionListing(npm, destination, version),
  );
  const downloadVersion = memoize((version: string) => downloadPackage(npm, destination, version));

  async function compareWith(version: string, siblingVersions: Versions): Promise<Changes> {
    const { integrity, gitHead } = await readListingOf(version);
    // With that release's version and commit, an unchanged package that we published packs to the
    // very same tarball, so nothing has to be downloaded.
    const allVersions = new Map([...siblingVersions, [library.name, version]]);
    const currentTree = renderPackage(library, allVersions, gitHead);
    const isSameTarball = integrityOf(packTarball(currentTree)) === integrity;
    if (isSameTarball) return { added: [], removed: [], changed: [], fields: [] };
    return comparePackages(await downloadVersion(version), currentTree);
  }

  return {
    library,
    destination,
    name: library.name,
    declaredVersion: library.manifest.version,
    latestVersion: distTags.latest,
    previousVersion,
    publishedVersions: versions,
    takenVersions: [...versions, ...Object.keys(publishTimes)],
    compareWith,
    async readCommitLevel() {
      if (previousVersion === undefined) return 'patch';
      return readLevelSince(library, await readListingOf(previousVersion));
    },
  };
}
