import semver from 'semver';
import { PackageSplitterError } from '../../errors/errors.ts';
import {
  findNextFreeVersion,
  highestLevel,
  highestVersion,
  isPrerelease,
  type Bump,
  type Increment,
  type Level,
} from './bump.ts';
import type { Candidate, Versions } from './candidate.ts';
import { hasChanges } from './release.ts';

/** A bump that counts from the published version. */
type RelativeBump = Exclude<Bump, 'package' | { exact: string }>;

/**
 * Chooses a version for each package. A package that need not be published gets the version that it
 * already has in the registry. `candidates` are in dependency order. With `shareVersion`, which is
 * the `max` option, all packages get the same version.
 */
export async function planVersions(
  candidates: Candidate[],
  bump: Bump,
  shareVersion: boolean,
): Promise<Versions> {
  if (typeof bump === 'object') return assignToAll(candidates, bump.exact);
  if (bump === 'package') return planDeclaredVersions(candidates, shareVersion);
  if (shareVersion) return assignToAll(candidates, await planSharedVersion(candidates, bump));
  return planSeparateVersions(candidates, bump);
}

function planDeclaredVersions(candidates: Candidate[], shareVersion: boolean): Versions {
  const versions = new Map(
    candidates.map((candidate) => [candidate.name, parseDeclaredVersion(candidate)]),
  );
  const highest = highestVersion([...versions.values()]);
  return shareVersion && highest ? assignToAll(candidates, highest) : versions;
}

/**
 * A package's manifest names the versions of the siblings that it depends on. Once one of those has
 * a new version, the dependant differs from its last release too, and so gets a new version itself.
 */
async function planSeparateVersions(
  candidates: Candidate[],
  bump: RelativeBump,
): Promise<Versions> {
  const versions = new Map<string, string>();
  for (const candidate of candidates) {
    const { name, previousVersion, takenVersions } = candidate;
    if (
      previousVersion !== undefined &&
      (await canStayAt(previousVersion, candidate, versions, bump))
    ) {
      versions.set(name, previousVersion);
    } else {
      const increment = await chooseIncrement([candidate], bump);
      versions.set(name, findNextFreeVersion(previousVersion, increment, takenVersions));
    }
  }
  return versions;
}

/**
 * A run that failed midway leaves some packages at a higher version than the rest. So the rest join
 * the highest published version if they can, and only otherwise do all get a new one.
 */
async function planSharedVersion(candidates: Candidate[], bump: RelativeBump): Promise<string> {
  const highest = highestVersion(candidates.map(({ previousVersion }) => previousVersion));
  if (highest !== undefined && (await canAllShare(highest, candidates, bump))) return highest;
  const takenVersions = candidates.flatMap((candidate) => candidate.takenVersions);
  return findNextFreeVersion(highest, await chooseIncrement(candidates, bump), takenVersions);
}

/** Whether each package either has `version` still free, or can stay at it. */
async function canAllShare(
  version: string,
  candidates: Candidate[],
  bump: RelativeBump,
): Promise<boolean> {
  const versions = assignToAll(candidates, version);
  for (const candidate of candidates) {
    if (!candidate.takenVersions.includes(version)) continue;
    if (!(await canStayAt(version, candidate, versions, bump))) return false;
  }
  return true;
}

/** Whether `version` is published with the content that the package has now. */
async function canStayAt(
  version: string,
  candidate: Candidate,
  siblingVersions: Versions,
  bump: RelativeBump,
): Promise<boolean> {
  // A registry makes a package's first version `latest` whatever its tag. If that is a prerelease,
  // a normal release must replace it even when the content is the same.
  if (isPrerelease(version) && bump !== 'prerelease') return false;
  if (!candidate.publishedVersions.includes(version)) return false;
  return !hasChanges(await candidate.compareWith(version, siblingVersions));
}

async function chooseIncrement(candidates: Candidate[], bump: RelativeBump): Promise<Increment> {
  if (bump !== 'commits') return bump;
  const levels: Level[] = [];
  for (const candidate of candidates) {
    if (candidate.previousVersion !== undefined) levels.push(await candidate.readCommitLevel());
  }
  return highestLevel(levels);
}

function assignToAll(candidates: Candidate[], version: string): Versions {
  return new Map(candidates.map(({ name }) => [name, version]));
}

function parseDeclaredVersion({ name, declaredVersion }: Candidate): string {
  const version = semver.valid(declaredVersion);
  if (version) return version;
  const problem = `${name} has the version "${declaredVersion}", which is not a semantic version.`;
  throw new PackageSplitterError('MANIFEST_INVALID', problem, {
    hint: 'Give its package.json a version such as 1.2.3, or use another bump.',
  });
}
