import semver from 'semver';
import { invalidOptions } from '../../options/options-schema.ts';

export const LEVELS = ['patch', 'minor', 'major'] as const;
const KEYWORDS = [...LEVELS, 'prerelease', 'commits', 'package'] as const;

export type Level = (typeof LEVELS)[number];
export type Bump = (typeof KEYWORDS)[number] | { exact: string };

export function parseBump(text = 'patch'): Bump {
  const keyword = KEYWORDS.find((one) => one === text);
  if (keyword) return keyword;
  const exact = semver.valid(text);
  if (exact) return { exact };
  throw invalidOptions([`bump should be ${KEYWORDS.join(', ')} or a version, but is "${text}".`]);
}

/** What conventional commit messages ask for. Changed content gets a patch whatever they say. */
export function levelOfCommits(messages: string[]): Level {
  return highestLevel(
    messages.map((message) => {
      const [, type, breaking] = /^(\w+)(?:\([^)\n]*\))?(!)?: /.exec(message.trimStart()) ?? [];
      if (breaking || /^BREAKING[ -]CHANGE: /m.test(message)) return 'major';
      return type?.toLowerCase() === 'feat' ? 'minor' : 'patch';
    }),
  );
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

/** The first version after `from` that is free. */
export function nextVersion(
  from: string | undefined,
  step: Level | 'prerelease',
  taken: readonly string[],
): string {
  const next = new semver.SemVer(from ?? '0.0.0').inc(step).version;
  return taken.includes(next) ? nextVersion(next, step, taken) : next;
}
