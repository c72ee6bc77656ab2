import { join } from 'node:path';
import { lazy } from '../control/memoize.ts';
import type { Manager } from '../lockfile/lockfile.ts';
import { MODULES } from '../model/file-tree.ts';
import type { PlannedPackage } from '../npm/graph.ts';
import { readText } from './disk.ts';
import type { Project } from './project.ts';

/** Where each manager notes what it last installed. Bun keeps no such file. */
const STATE_FILES: Partial<Record<Manager, string>> = {
  npm: '.package-lock.json',
  'yarn-classic': '.yarn-integrity',
  'yarn-berry': '.yarn-state.yml',
  pnpm: '.pnpm/lock.yaml',
};

/**
 * A name and a version do not tell a fork from the original, or one commit from the next. Gives a
 * test of whether the manager's own notes bear a package out; `undefined` where they say nothing.
 */
export function installSourceChecker({
  root,
  lockedBy,
  lockfilePath,
}: Project): (pkg: PlannedPackage) => boolean | undefined {
  const file = STATE_FILES[lockedBy];
  const state = lazy(() => (file === undefined ? undefined : readText(join(root, MODULES, file))));
  // Hashes, Yarn 1's URLs, and the resolutions of later Yarns.
  const noted = lazy(
    () => new Set(state()?.match(/sha512-[\w+/=]+|(?<=")(?:https?:[^"#]+|[^"\s]+@npm:[^"]+)/g)),
  );
  const lines = lazy(() => state()?.match(/^".*/gm) ?? []);
  return ({ name, origin, integrity = '', source, patches }) => {
    const text = state();
    if (lockfilePath === undefined || origin.type === 'folder') return true;
    // Under Lerna, a package's own lockfile is not the one that these notes are about.
    if (text === undefined || source.includes('\n')) return origin.type === 'registry' || undefined;
    if (patches && !text.includes(/(?:patch_)?hash=\w+/.exec(source)?.[0] ?? '')) return false;
    if (origin.type === 'git') return text.includes(origin.url.replace(/.*#/, ''));
    if (lockedBy === 'yarn-berry') {
      // A package that has peers, or that Yarn patches, is noted under a longer name that holds its own.
      const range = source.slice(name.length + 1);
      const longer = (line: string): boolean =>
        line.startsWith(`"${name}@`) &&
        [range, encodeURIComponent(range)].some((one) => line.includes(one));
      return noted().has(source) || lines().some(longer);
    }
    if (lockedBy !== 'yarn-classic')
      return !integrity.startsWith('sha512-') || noted().has(integrity.replace(/ .*/, ''));
    if ('url' in origin) return origin.url === undefined || noted().has(origin.url);
    return (
      !integrity.startsWith('sha1-') ||
      text.includes(Buffer.from(integrity.slice('sha1-'.length), 'base64').toString('hex'))
    );
  };
}
