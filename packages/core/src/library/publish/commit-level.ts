// The bump "commits": reads from git what a package's commits since its last release ask for.
import { lazy } from '../../control/memoize.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { Host } from '../../model/host.ts';
import type { Context } from '../../project/context.ts';
import type { Library } from '../split/library.ts';
import { levelOfCommits, type Level } from './bump.ts';
import {
  findCommittedSources,
  isInHistory,
  readCommittedFiles,
  requireGit,
  type Git,
} from './git.ts';
import type { VersionListing } from './registry.ts';

export type CommitLevelReader = (library: Library, lastRelease: VersionListing) => Promise<Level>;

/** The commits that `git log` is to list. */
interface CommitRange {
  revision: string;
  flags: string[];
}

/** Git is not run until the reader is called, which happens only with the bump "commits". */
export function createCommitLevelReader(
  { project, host }: Context,
  repository: Git | undefined,
): CommitLevelReader {
  const getGit = (): Git => requireGitForCommits(repository, project.dir);
  const getCommittedFiles = lazy(() => readCommittedFiles(getGit()));
  return async (library, lastRelease) => {
    const git = getGit();
    const { paths } = findCommittedSources(git, library, await getCommittedFiles());
    const range = await findCommitsSince(git, library.name, lastRelease, host);
    return levelOfCommits(await readMessages(git, range, paths));
  };
}

export function requireGitForCommits(git: Git | undefined, projectDir: string): Git {
  return requireGit(git, 'The bump "commits"', projectDir);
}

/**
 * The range starts at the commit that the release was published from. If the history does not have
 * that commit, as after a rebase, the range starts at the time of the release.
 */
async function findCommitsSince(
  git: Git,
  packageName: string,
  { version, gitHead, publishTimes }: VersionListing,
  host: Host,
): Promise<CommitRange> {
  if (gitHead && (await isInHistory(git, gitHead))) {
    return { revision: `${gitHead}..${git.head}`, flags: [] };
  }
  const releaseId = `${packageName}@${version}`;
  const isShallow = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  if (isShallow) {
    const hint = 'Run `git fetch --unshallow`, or name the bump yourself.';
    throw createCommitNotFoundError(git, releaseId, 'this clone is shallow', hint);
  }
  const publishTime = publishTimes[version];
  if (publishTime === undefined) {
    const hint = 'Name the bump yourself.';
    throw createCommitNotFoundError(git, releaseId, 'the registry gives no time for it', hint);
  }
  host.log(
    `the commit of ${releaseId} is not in the history, so commits count from ${publishTime}`,
  );
  return { revision: git.head, flags: [`--since=${publishTime}`] };
}

/** Reads the messages of the commits in the range that touch `paths`. */
async function readMessages(
  git: Git,
  { revision, flags }: CommitRange,
  paths: string[],
): Promise<string[]> {
  // The paths go to stdin, because there may be more of them than a command line can hold.
  const input = [revision, '--', ...paths, ''].join('\n');
  const output = await git.run(['log', '-z', '--format=%B', ...flags, '--stdin'], { input });
  return output.split('\0');
}

function createCommitNotFoundError(
  git: Git,
  releaseId: string,
  obstacle: string,
  hint: string,
): PackageSplitterError {
  const problem = `The commit of ${releaseId} is not in the history, and ${obstacle}.`;
  return new PackageSplitterError('GIT_FAILED', problem, { file: git.root, hint });
}
