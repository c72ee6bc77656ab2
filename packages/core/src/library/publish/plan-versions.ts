import semver from 'semver';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import {
  highestLevel,
  highestVersion,
  isPrerelease,
  nextVersion,
  type Bump,
  type Level,
} from './bump.ts';
import { differs, type Changes, type Release } from './release.ts';

/** A package, as far as its version goes. Its two questions are costly, and so are asked late. */
export interface Candidate {
  name: string;
  /** The version in its manifest. */
  declared: string | undefined;
  /** The release that it follows. */
  previous: string | undefined;
  published: readonly string[];
  /** The published versions, and those that were unpublished, which no registry gives out again. */
  taken: readonly string[];
  /** How it differs from its published `version`, when its siblings have `versions`. */
  compare(version: string, versions: Versions): Promise<Changes>;
  /** What its commits since `previous` ask for. */
  level(): Promise<Level>;
}

export type Versions = ReadonlyMap<string, string>;
type Relative = Exclude<Bump, 'package' | object>;

/** Gives each package its version: a published one where it is skipped. Dependencies come first. */
export async function planVersions(
  candidates: Candidate[],
  bump: Bump,
  max: boolean,
): Promise<Versions> {
  if (typeof bump === 'object') return allAt(candidates, bump.exact);
  if (bump === 'package') {
    const declared = new Map(candidates.map((one) => [one.name, declaredVersion(one)]));
    const highest = highestVersion([...declared.values()]);
    return max && highest ? allAt(candidates, highest) : declared;
  }
  if (max) return allAt(candidates, await sharedVersion(candidates, bump));
  const versions = new Map<string, string>();
  for (const candidate of candidates) {
    const { name, previous, taken } = candidate;
    // A dependant follows because its manifest names its siblings' versions.
    const stays = previous !== undefined && (await canStay(candidate, previous, versions, bump));
    versions.set(
      name,
      stays ? previous : nextVersion(previous, await stepOf([candidate], bump), taken),
    );
  }
  return versions;
}

/** Says what publishing at `version` would mean, and refuses a version that holds other content. */
export async function judgeVersion(
  candidate: Candidate,
  version: string,
  versions: Versions,
): Promise<Pick<Release, 'status' | 'previous' | 'changes'>> {
  const { name, previous, published, taken } = candidate;
  if (published.includes(version)) {
    const changes = await candidate.compare(version, versions);
    if (!differs(changes)) return { status: 'unchanged', previous: version };
    const fields = changes.fields.map((field) => `"${field}" in package.json`);
    const list = shortList([...changes.added, ...changes.removed, ...changes.changed, ...fields]);
    throw versionTaken(`${name}@${version} is already published, and differs in ${list}.`);
  }
  if (taken.includes(version))
    throw versionTaken(`${name}@${version} was unpublished, and cannot be used again.`);
  if (previous === undefined) return { status: 'new' };
  const changes = await candidate.compare(previous, versions);
  return { status: differs(changes) ? 'changed' : 'bumped', previous, changes };
}

/** Those at the highest version may be what a failed run left, so the rest join them if they can. */
async function sharedVersion(candidates: Candidate[], bump: Relative): Promise<string> {
  const highest = highestVersion(candidates.map(({ previous }) => previous));
  if (highest !== undefined && (await canJoin(candidates, highest, bump))) return highest;
  const taken = candidates.flatMap((one) => one.taken);
  return nextVersion(highest, await stepOf(candidates, bump), taken);
}

async function canJoin(candidates: Candidate[], version: string, bump: Relative): Promise<boolean> {
  const versions = allAt(candidates, version);
  for (const one of candidates) {
    if (one.taken.includes(version) && !(await canStay(one, version, versions, bump))) return false;
  }
  return true;
}

async function canStay(
  candidate: Candidate,
  version: string,
  versions: Versions,
  bump: Relative,
): Promise<boolean> {
  // A registry makes a first version `latest` whatever its tag, and a prerelease must not stick.
  if (isPrerelease(version) && bump !== 'prerelease') return false;
  if (!candidate.published.includes(version)) return false;
  return !differs(await candidate.compare(version, versions));
}

async function stepOf(candidates: Candidate[], bump: Relative): Promise<Level | 'prerelease'> {
  if (bump !== 'commits') return bump;
  const levels: Level[] = [];
  for (const one of candidates) if (one.previous !== undefined) levels.push(await one.level());
  return highestLevel(levels);
}

function allAt(candidates: Candidate[], version: string): Versions {
  return new Map(candidates.map(({ name }) => [name, version]));
}

function declaredVersion({ name, declared }: Candidate): string {
  const version = semver.valid(declared);
  if (version) return version;
  const problem = `${name} has the version "${declared}", which is not a semantic version.`;
  throw new PackageSplitterError('MANIFEST_INVALID', problem, {
    hint: 'Give its package.json a version such as 1.2.3, or use another bump.',
  });
}

function versionTaken(problem: string): PackageSplitterError {
  return new PackageSplitterError('VERSION_TAKEN', problem, {
    hint: 'Choose another version, or use a relative bump such as patch.',
  });
}
