import { flagsIf, omitsOptional, toPlatformFlags, type Driver } from './driver.ts';
import { readForeignRegistryLines } from './foreign-registries.ts';
import { readRcFile, listSettingsFolders } from './rc-files.ts';

export const npm: Driver = {
  name: 'npm',
  config({ project }) {
    const projectNpmrc = readRcFile('.npmrc', listSettingsFolders(project)).map(([, text]) => text);
    const npmrc = [...projectNpmrc, ...readForeignRegistryLines(project)].join('\n');
    return new Map([['.npmrc', npmrc]]);
  },
  commands({ options, frozen, foreignPlatform }) {
    const { ignoreScripts, networkConcurrency } = options;
    // Do not add --prefer-offline. For a lockfile without tarball URLs, npm would then look for a
    // newly locked version in metadata that it cached before that version was published.
    const args = [
      frozen ? 'ci' : 'install',
      '--no-audit',
      '--no-fund',
      // These override the user's own .npmrc. The manifest holds only what has to be installed, so
      // nothing in it may be left out.
      '--package-lock',
      '--include=dev',
      '--include=peer',
      ...flagsIf(!omitsOptional(options), '--include=optional'),
      ...flagsIf(ignoreScripts, '--ignore-scripts'),
      ...flagsIf(networkConcurrency, `--maxsockets=${networkConcurrency}`),
      ...toPlatformFlags(foreignPlatform),
      ...(options.args ?? []),
    ];
    return [{ file: 'npm', args }];
  },
};
