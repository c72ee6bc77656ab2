import { execa } from 'execa';

/** Commits everything in `dir`, making it a repository first if need be. */
export async function commitAll(dir) {
  const identity = ['user.name=test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  const git = (...args) =>
    execa('git', [...identity.flatMap((setting) => ['-c', setting]), ...args], { cwd: dir });
  await git('init');
  await git('add', '.');
  await git('commit', '-m', 'Add files');
}
