import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { run, type RunOptions } from '../../package-manager/run.ts';
import type { Context } from '../../project/context.ts';
import { ancestors, ifPresent, isWithin, relativePath } from '../../project/disk.ts';
import type { Library } from '../split/library.ts';

/** The repository that holds the project. It is only read. */
export interface Git {
  root: string;
  head: string;
  run(args: string[], options?: Partial<RunOptions>): Promise<string>;
}

/** `undefined` outside a repository, and before its first commit. */
export async function openGit({ project }: Context): Promise<Git | undefined> {
  const root = ancestors(realpathSync(project.dir)).find((dir) => existsSync(join(dir, '.git')));
  if (root === undefined) return undefined;
  const hint = 'Correct what git reports.';
  const git: Git['run'] = (args, options) =>
    run(
      { file: 'git', args: ['--literal-pathspecs', ...args] },
      {
        cwd: root,
        config: [],
        failure: { code: 'GIT_FAILED', file: root, hint, absent: 'Install git.' },
        ...options,
        env: { ...process.env, ...options?.env },
      },
    );
  const head = await git(['rev-parse', '--verify', '--quiet', 'HEAD'], { accept: answersNo });
  return head === '' ? undefined : { root, head, run: git };
}

export function needGit(git: Git | undefined, purpose: string, dir: string): Git {
  if (git) return git;
  throw new PackageSplitterError('GIT_FAILED', `${purpose} needs a git repository with a commit.`, {
    file: dir,
    hint: 'Commit the sources, and publish from that checkout.',
  });
}

/** The files of the last commit, by their path in the repository. Submodules are not among them. */
export async function committedFiles(git: Git): Promise<string[]> {
  const entries = (await git.run(['ls-tree', '-r', '-z', git.head])).split('\0');
  return entries.flatMap((entry) => /^\d+ blob \w+\t(.+)$/s.exec(entry)?.[1] ?? []);
}

/** A package's sources by their path in the repository, and those of `committed` that they cover. */
export function sourcesIn(git: Git, { name, sources }: Library, committed: string[]) {
  const paths = new Set(
    sources
      .map((source) => ifPresent(() => realpathSync(source)) ?? source)
      .filter((source) => isWithin(git.root, source))
      .map((source) => relativePath(git.root, source)),
  );
  const covers = (path: string): boolean =>
    paths.has(path) || (path !== '.' && covers(posix.dirname(path)));
  const files = committed.filter(covers);
  if (files.length > 0) return { paths: [...paths], files };
  throw new PackageSplitterError('GIT_FAILED', `None of the sources of ${name} is committed.`, {
    file: sources[0],
    hint: 'Commit them. If these are built files, build with source maps, which lead to the sources.',
  });
}

/** The messages of the commits that touch `paths` since a release. */
export async function commitsSince(
  git: Git,
  paths: string[],
  release: { id: string; gitHead: string | undefined; time: string | undefined },
  log: (message: string) => void,
): Promise<string[]> {
  const { id, gitHead, time } = release;
  const messages = async (flags: string[], revision: string): Promise<string[]> => {
    const input = [revision, '--', ...paths, ''].join('\n');
    return (await git.run(['log', '-z', '--format=%B', ...flags, '--stdin'], { input })).split(
      '\0',
    );
  };
  if (gitHead && (await leadsToHead(git, gitHead))) return messages([], `${gitHead}..${git.head}`);
  const shallow = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  if (shallow || time === undefined) {
    const cause = shallow ? 'this clone is shallow' : 'the registry gives no time for it';
    const problem = `The commit of ${id} is not in the history, and ${cause}.`;
    throw new PackageSplitterError('GIT_FAILED', problem, {
      file: git.root,
      hint: `${shallow ? 'Run `git fetch --unshallow`, or name' : 'Name'} the bump yourself.`,
    });
  }
  log(`the commit of ${id} is not in the history, so commits count from ${time}`);
  return messages([`--since=${time}`], git.head);
}

async function leadsToHead(git: Git, id: string): Promise<boolean> {
  const options = { accept: answersNo };
  const commit = await git.run(['rev-parse', '--verify', '--quiet', `${id}^{commit}`], options);
  return commit !== '' && (await git.run(['merge-base', commit, git.head], options)) === commit;
}

/** git exits with 1 for "there is none", and with 128 when it fails. */
function answersNo(_stdout: string, exitCode: number | undefined): boolean {
  return exitCode === 1;
}
