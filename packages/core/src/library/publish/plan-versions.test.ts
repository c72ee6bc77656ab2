import { describe, expect, test } from 'vitest';
import { levelOfCommits, parseBump, type Level } from './bump.ts';
import type { Candidate } from './candidate.ts';
import { judgeVersion } from './judge-version.ts';
import { planVersions } from './plan-versions.ts';

interface Setup {
  /** The one published version. */
  at?: string;
  edited?: boolean;
  /** The sibling versions in the published manifest. */
  needs?: Record<string, string>;
  /** The versions that were unpublished. */
  gone?: string[];
  level?: Level;
  declared?: string;
}

function createCandidate(name: string, setup: Setup): Candidate {
  const { at, edited, needs = {}, gone = [], level = 'patch', declared } = setup;
  const published = at ? [at] : [];
  return {
    name,
    declaredVersion: declared,
    previousVersion: at,
    publishedVersions: published,
    takenVersions: [...published, ...gone],
    readCommitLevel: async () => level,
    compareWith: async (_, versions) => ({
      added: [],
      removed: [],
      changed: edited ? ['index.js'] : [],
      fields: Object.entries(needs).some(([sibling, version]) => versions.get(sibling) !== version)
        ? ['dependencies']
        : [],
    }),
  };
}

async function plan(setups: Record<string, Setup>, bump?: string, max = false) {
  const candidates = Object.entries(setups).map(([name, setup]) => createCandidate(name, setup));
  return [...(await planVersions(candidates, parseBump(bump), max)).values()].join(' ');
}

test.each([
  [undefined, '1.2.4 2.0.1 3.0.0 0.0.1'],
  ['minor', '1.3.0 2.1.0 3.0.0 0.1.0'],
  ['major', '2.0.0 3.0.0 3.0.0 1.0.0'],
  ['prerelease', '1.2.4-0 2.0.1-0 3.0.0 0.0.1-0'],
  ['commits', '1.3.0 2.0.1 3.0.0 0.0.1'],
  ['v4.0.0', '4.0.0 4.0.0 4.0.0 4.0.0'],
])(
  'the bump %s, for a changed package, its dependant, another and a new one',
  async (bump, expectedVersions) => {
    const setups: Record<string, Setup> = {
      core: { at: '1.2.3', edited: true, level: 'minor' },
      addon: { at: '2.0.0', needs: { core: '1.2.3' } },
      other: { at: '3.0.0', level: 'major' },
      fresh: { level: 'major' },
    };
    expect(await plan(setups, bump)).toBe(expectedVersions);
  },
);

test('a version that is taken is stepped over', async () => {
  expect(await plan({ a: { at: '1.0.0', edited: true, gone: ['1.0.1', '1.0.2'] } })).toBe('1.0.3');
});

test('an unchanged prerelease stays under prerelease, and is released under any other', async () => {
  expect(await plan({ a: { at: '1.0.1-0' } }, 'prerelease')).toBe('1.0.1-0');
  expect(await plan({ a: { at: '1.0.1-0' } })).toBe('1.0.1');
});

test('package takes the versions of the manifests', async () => {
  const setups = { a: { declared: '1.10.0' }, b: { declared: '1.9.0' } };
  expect(await plan(setups, 'package')).toBe('1.10.0 1.9.0');
  expect(await plan(setups, 'package', true)).toBe('1.10.0 1.10.0');
  await expect(plan({ a: { declared: 'one' } }, 'package')).rejects.toThrow('MANIFEST_INVALID');
});

describe('max', () => {
  test('counts from the highest, to a version that is free for all', async () => {
    const setups = { a: { at: '1.0.0', gone: ['2.0.1'] }, b: { at: '2.0.0', edited: true } };
    expect(await plan(setups, 'patch', true)).toBe('2.0.2 2.0.2');
  });

  test('lets the rest join those that a failed run published', async () => {
    const setups = { a: { at: '2.0.0' }, b: { at: '1.0.0', edited: true }, c: {} };
    expect(await plan(setups, 'major', true)).toBe('2.0.0 2.0.0 2.0.0');
  });

  test('moves on where joining would change the highest', async () => {
    const setups = { a: { at: '1.0.0' }, b: { at: '2.0.0', needs: { a: '1.0.0' } } };
    expect(await plan(setups, 'patch', true)).toBe('2.0.1 2.0.1');
  });

  test('takes the highest level that any commits ask for', async () => {
    const a: Setup = { at: '1.0.0', edited: true };
    expect(await plan({ a, b: { ...a, level: 'minor' } }, 'commits', true)).toBe('1.1.0 1.1.0');
  });
});

test('a named version is skipped if equal, and refused if it differs or is gone', async () => {
  const judge = (setup: Setup) => judgeVersion(createCandidate('a', setup), '1.0.0', new Map());
  expect(await judge({ at: '1.0.0' })).toMatchObject({ status: 'unchanged' });
  expect(await judge({ at: '0.9.0' })).toMatchObject({ status: 'bumped' });
  await expect(judge({ at: '1.0.0', edited: true })).rejects.toThrow(/TAKEN.*differs in index.js/);
  await expect(judge({ gone: ['1.0.0'] })).rejects.toThrow(/TAKEN.*unpublished/);
});

test.each([
  [[], 'patch'],
  [['fix: a', 'Add a feat: b', 'feature: c', 'docs: d\n\nfeat: e'], 'patch'],
  [['fix: a', 'feat(core): b'], 'minor'],
  [['feat: a', 'refactor(core)!: b'], 'major'],
  [['fix: a\n\nBREAKING CHANGE: b'], 'major'],
])('the commits %j ask for %s', (messages, level) => {
  expect(levelOfCommits(messages)).toBe(level);
});

test('an unknown bump is refused', () => {
  expect(() => parseBump('1.2')).toThrow('INVALID_OPTIONS');
});
