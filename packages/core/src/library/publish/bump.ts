// The `bump` option, and arithmetic on versions.
import semver from 'semver';
import { invalidOptionsError } from '../../options/options-schema.ts';

/** The levels, from the lowest to the highest. */
const LEVELS = ['patch', 'minor', 'major'] as const;
const KEYWORDS = [...LEVELS, 'prerelease', 'commits', 'package'] as const;

export type Level = (typeof LEVELS)[number];
/** How one version follows from another. */
export type Increment = Level | 'prerelease';
export type Bump = (typeof KEYWORDS)[number] | { exact: string };

/** Matches the start of a conventional commit's subject, such as `fix: ` or `feat(core)!: `. */
const COMMIT_SUBJECT = /^(?<type>\w+)(?:\([^)\n]*\))?(?<breakingMark>!)?: /;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE: /m;

export function parseBump(text = 'patch'): Bump {
  const keyword = KEYWORDS.find((candidate) => candidate === text);
  if (keyword) return keyword;
  const version = semver.valid(text);
  if (version) return { exact: version };
  throw invalidOptionsError([
    `bump should be ${KEYWORDS.join(', ')} or a version, but is "${text}".`,
  ]);
}

export function isPrereleaseBump(bump: Bump): boolean {
  return typeof bump === 'object' ? isPrerelease(bump.exact) : bump === 'prerelease';
}

/**
 * The level that conventional commit messages ask for. It is at least a patch, because changed
 * content needs a new version whatever the messages say.
 */
export function levelOfCommits(messages: string[]): Level {
  return highestLevel(messages.map(levelOfCommit));
}

export function highestLevel(levels: Level[]): Level {
  return LEVELS.findLast((level) => levels.includes(level)) ?? 'patch';
}

export function highestVersion(versions: (string | undefined)[]): string | undefined {
  return semver.rsort(versions.filter((version) => version !== undefined))[0];
}

export function isPrerelease(version: string): boolean {
  return semver.prerelease(version) !== null;
}

/** Increments `previousVersion`, or 0.0.0 if there is none, until the result is not taken. */
export function findNextFreeVersion(
  previousVersion: string | undefined,
  increment: Increment,
  takenVersions: readonly string[],
): string {
  let version = previousVersion ?? '0.0.0';
  do {
    version = new semver.SemVer(version).inc(increment).version;
  } while (takenVersions.includes(version));
  return version;
}

function levelOfCommit(message: string): Level {
  const subject = COMMIT_SUBJECT.exec(message.trimStart())?.groups;
  if (subject?.breakingMark || BREAKING_FOOTER.test(message)) return 'major';
  return subject?.type?.toLowerCase() === 'feat' ? 'minor' : 'patch';
}
