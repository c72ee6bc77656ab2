import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const LIST_TRACKED_AND_IGNORED = ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard'];

/**
 * Lists, as absolute paths, the files that are committed although an ignore rule matches them. With
 * no git or no repository, as in a Docker build, there is no telling, and the list is empty.
 */
export function listCommittedIgnoredFiles(repositoryDir: string): string[] {
  const { status, stdout } = spawnSync(
    'git',
    // A file monitor is a daemon, which a build should not start.
    ['-c', 'core.fsmonitor=false', ...LIST_TRACKED_AND_IGNORED],
    { cwd: repositoryDir, encoding: 'utf8', maxBuffer: Infinity },
  );
  const paths = status === 0 ? stdout.split('\0').filter(Boolean) : [];
  return paths.map((path) => join(repositoryDir, path));
}
