import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type createRules from 'ignore';
import { lazy, memoize } from '../control/memoize.ts';
import { ancestors, isWithin, readText, relativePath } from '../project/disk.ts';

type Ignore = ReturnType<typeof createRules>;

/** Every build asks about git's rules, and `require` loads the library faster than `import`. */
const loadLibrary = lazy((): typeof createRules => createRequire(import.meta.url)('ignore'));

/**
 * Gives the outermost ignored folder that holds an absolute path, or the path itself if only that
 * is ignored, or `undefined` if git would track it.
 */
export type IgnoreFinder = (path: string, kind?: 'file' | 'folder') => string | undefined;

/**
 * Applies the .gitignore files of the repository that holds `projectDir`. They are read here and
 * not by git, because a Docker build has them but has neither git nor its folder. `root` is the
 * workspace's root, which stands in for the repository's in that case.
 */
export function createIgnoreFinder(root: string, projectDir: string): IgnoreFinder {
  const top = findRepositoryDir(root, projectDir);
  const rulesIn = memoize(readRules);
  const findIgnoredFolder = memoize((folder: string) => findIgnored(folder, 'folder'));

  function findIgnored(path: string, kind: 'file' | 'folder' = 'file'): string | undefined {
    // A project may itself lie in an ignored folder, which says nothing about its files.
    if (isWithin(path, projectDir) || !isWithin(top, path)) return undefined;
    const ignoredFolder = findIgnoredFolder(dirname(path));
    if (ignoredFolder !== undefined) return ignoredFolder;
    // The rules that lie nearest to the path decide.
    for (const dir of ancestors(dirname(path)).filter((folder) => isWithin(top, folder))) {
      const verdict = judge(rulesIn(dir), relativePath(dir, path), kind);
      if (verdict !== undefined) return verdict === 'ignored' ? path : undefined;
    }
    return undefined;
  }
  return findIgnored;
}

/** The top of the git repository that holds the project, or else the workspace's `root`. */
export function findRepositoryDir(root: string, projectDir: string): string {
  const gitDir = ancestors(projectDir).find((dir) => existsSync(join(dir, '.git')));
  // A workspace may have its packages in git's submodules.
  return gitDir !== undefined && isWithin(gitDir, root) ? gitDir : root;
}

function readRules(dir: string): Ignore | undefined {
  const text = readText(join(dir, '.gitignore'));
  if (text === undefined) return undefined;
  return loadLibrary()({ ignorecase: false, allowRelativePaths: true }).add(text);
}

/** Gives `undefined` if the rules say nothing about the path itself. */
function judge(
  rules: Ignore | undefined,
  path: string,
  kind: 'file' | 'folder',
): 'ignored' | 'tracked' | undefined {
  if (!rules) return undefined;
  const { ignored, unignored } = rules.test(kind === 'folder' ? `${path}/` : path);
  if (unignored) return 'tracked';
  // The library also counts the folders above the path, which the caller has already judged.
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return ignored && !(folder !== '' && rules.ignores(folder)) ? 'ignored' : undefined;
}
