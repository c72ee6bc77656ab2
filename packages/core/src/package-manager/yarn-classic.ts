import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import { flagsIf, type Command, type Driver } from './driver.ts';
import { readRcFile, listSettingsFolders } from './rc-files.ts';

export const yarnClassic: Driver = {
  name: 'yarn',
  config({ project }) {
    const folders = listSettingsFolders(project, { inherited: true });
    return new Map([...readRcFile('.npmrc', folders), ...readRcFile('.yarnrc', folders)]);
  },
  commands({ options, frozen, installFiles, foreignPlatform }) {
    const { ignoreScripts, networkConcurrency, args: userArgs = [] } = options;
    // Yarn 1 runs either all install scripts or none. So if `allowScripts` denies any, Yarn runs
    // none, and `npm rebuild` then runs those that are not denied.
    const deniesScripts = hasDeniedScripts(installFiles.manifest);
    // Two Yarn processes that use one cache at the same time corrupt it.
    const mutexFile = join(tmpdir(), `package-splitter-yarn-${process.getuid?.() ?? 0}`);
    const args = [
      'install',
      '--production=false',
      `--mutex=file:${mutexFile}`,
      ...flagsIf(frozen, '--frozen-lockfile'),
      ...flagsIf(!options.noNonInteractive, '--non-interactive'),
      ...flagsIf(ignoreScripts || deniesScripts, '--ignore-scripts'),
      ...flagsIf(networkConcurrency, `--network-concurrency=${networkConcurrency}`),
      // Yarn 1 cannot install for a chosen platform. It installs the packages of every platform,
      // and only those of the target are then copied into the artifact.
      ...flagsIf(foreignPlatform, '--ignore-platform'),
      ...userArgs,
    ];
    const commands: Command[] = [{ file: 'yarn', args }];
    const skipsAllScripts = ignoreScripts || userArgs.includes('--ignore-scripts');
    if (deniesScripts && !skipsAllScripts) commands.push({ file: 'npm', args: ['rebuild'] });
    return commands;
  },
};

function hasDeniedScripts(manifest: Manifest): boolean {
  return Object.values(recordIn(manifest.allowScripts)).includes(false);
}
