import { omitsOptional, platformFlags, when, type Driver } from './driver.ts';
import { foreignRegistryLines } from './foreign-registries.ts';
import { readRcFile, settingsFolders } from './rc-files.ts';

export const npm: Driver = {
  name: 'npm',
  config({ project }) {
    const own = readRcFile('.npmrc', settingsFolders(project)).map(([, text]) => text);
    return new Map([['.npmrc', [...own, ...foreignRegistryLines(project)].join('\n')]]);
  },
  // No --prefer-offline: for a lockfile without tarball URLs, npm would look for a newly locked
  // version in metadata cached before it was published.
  commands: ({ options, frozen, foreign }) => [
    {
      file: 'npm',
      args: [
        frozen ? 'ci' : 'install',
        '--no-audit',
        '--no-fund',
        // These undo a user-level .npmrc. The manifest holds only what has to be installed.
        '--package-lock',
        '--include=dev',
        '--include=peer',
        ...when(!omitsOptional(options), '--include=optional'),
        ...when(options.ignoreScripts, '--ignore-scripts'),
        ...when(options.networkConcurrency, `--maxsockets=${options.networkConcurrency}`),
        ...platformFlags(foreign),
        ...(options.args ?? []),
      ],
    },
  ],
};
