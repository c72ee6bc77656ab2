import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { recordIn } from '../npm/manifest.ts';
import { when, type Driver } from './driver.ts';
import { readRcFile, settingsFolders } from './rc-files.ts';

export const yarnClassic: Driver = {
  name: 'yarn',
  config({ project }) {
    const folders = settingsFolders(project, { inherited: true });
    return new Map([...readRcFile('.npmrc', folders), ...readRcFile('.yarnrc', folders)]);
  },
  commands({ options, frozen, installFiles, foreign }) {
    // Yarn 1 has no approvals of its own, so npm runs the scripts that `allowScripts` does not deny.
    const denies = Object.values(recordIn(installFiles.manifest.allowScripts)).includes(false);
    // Two Yarns that share a cache corrupt it.
    const mutex = join(tmpdir(), `package-splitter-yarn-${process.getuid?.() ?? 0}`);
    const install = [
      'install',
      '--production=false',
      `--mutex=file:${mutex}`,
      ...when(frozen, '--frozen-lockfile'),
      ...when(!options.noNonInteractive, '--non-interactive'),
      ...when(options.ignoreScripts || denies, '--ignore-scripts'),
      ...when(options.networkConcurrency, `--network-concurrency=${options.networkConcurrency}`),
      // Yarn 1 cannot choose a platform. It installs them all, and the right one is taken.
      ...when(foreign, '--ignore-platform'),
      ...(options.args ?? []),
    ];
    const rebuilds =
      denies && !options.ignoreScripts && !options.args?.includes('--ignore-scripts');
    return [
      { file: 'yarn', args: install },
      ...(rebuilds ? [{ file: 'npm', args: ['rebuild'] }] : []),
    ];
  },
};
