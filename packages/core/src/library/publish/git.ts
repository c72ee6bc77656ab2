import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { run, type RunOptions } from '../../package-manager/run.ts';
import type { Context } from '../../project/context.ts';
import { ancestors, ifPresent, isWithin, relativePath } from '../../project/disk.ts';
import type { Library } from '../split/library.ts';

/** The repository that holds the project. Publishing reads it, and never changes it. */
export interface Git {
  root: string;
  /** The id of the commit that is checked out. */
  head: string;
  run(args: string[], options?: Partial<RunOptions>): Promise<string>;
}

/** A package's sources. All paths are relative to the repository's root. */
export interface CommittedSources {
  /** The source files and folders. */
  paths: string[];
  /** The committed files that are among `paths`, or inside them. */
  files: string[];
}

/** Matches a file's entry in `git ls-tree`. A submodule's entry says `commit` and not `blob`. */
const FILE_ENTRY = /^\d+ blob \w+\t(?<path>.+)$/s;

/** Returns `undefined` outside a repository, and in one that has no commit yet. */
export async function openGit({ project }: Context): Promise<Git | undefined> {
  const root = ancestors(realpathSync(project.dir)).find((dir) => existsSync(join(dir, '.git')));
  if (root === undefined) return undefined;
  const runInRoot: Git['run'] = (args, options) => runGit(root, args, options);
  const head = await runInRoot(['rev-parse', '--verify', '--quiet', 'HEAD'], {
    accept: isNotFoundExit,
  });
  return head === '' ? undefined : { root, head, run: runInRoot };
}

/** Returns `git`, or throws an error which says that `feature` needs a repository. */
export function requireGit(git: Git | undefined, feature: string, projectDir: string): Git {
  if (git) return git;
  throw new PackageSplitterError('GIT_FAILED', `${feature} needs a git repository with a commit.`, {
    file: projectDir,
    hint: 'Commit the sources, and publish from that checkout.',
  });
}

/** Lists the files of the last commit by their path in the repository, without submodules. */
export async function readCommittedFiles(git: Git): Promise<string[]> {
  const output = await git.run(['ls-tree', '-r', '-z', git.head]);
  return output
    .split('\0')
    .map((entry) => FILE_ENTRY.exec(entry)?.groups?.path)
    .filter((path) => path !== undefined);
}

/** Finds a package's sources in the repository. Throws if none of them is committed. */
export function findCommittedSources(
  git: Git,
  { name, sources }: Library,
  committedFiles: string[],
): CommittedSources {
  const sourcePaths = new Set(
    sources
      .map((source) => ifPresent(() => realpathSync(source)) ?? source)
      .filter((source) => isWithin(git.root, source))
      .map((source) => relativePath(git.root, source)),
  );
  const files = committedFiles.filter((file) => isAtOrBelowAny(file, sourcePaths));
  if (files.length > 0) return { paths: [...sourcePaths], files };
  throw new PackageSplitterError('GIT_FAILED', `None of the sources of ${name} is committed.`, {
    file: sources[0],
    hint:
      'Commit them. If these are built files, build with source maps, ' +
      'which lead to the sources.',
  });
}

/** Whether `revision` is the commit that is checked out, or one of that commit's ancestors. */
export async function isInHistory(git: Git, revision: string): Promise<boolean> {
  const options = { accept: isNotFoundExit };
  const args = ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`];
  const commit = await git.run(args, options);
  if (commit === '') return false;
  const commonAncestor = await git.run(['merge-base', commit, git.head], options);
  return commonAncestor === commit;
}

function runGit(root: string, args: string[], options?: Partial<RunOptions>): Promise<string> {
  const hint = 'Correct what git reports.';
  return run(
    { file: 'git', args: ['--literal-pathspecs', ...args] },
    {
      cwd: root,
      config: [],
      failure: { code: 'GIT_FAILED', file: root, hint, absent: 'Install git.' },
      ...options,
      env: { ...process.env, ...options?.env },
    },
  );
}

/** git exits with 1 when there is no such commit, and with 128 when it really fails. */
function isNotFoundExit(_stdout: string, exitCode: number | undefined): boolean {
  return exitCode === 1;
}

function isAtOrBelowAny(path: string, roots: ReadonlySet<string>): boolean {
  if (roots.has(path)) return true;
  return path !== '.' && isAtOrBelowAny(posix.dirname(path), roots);
}
