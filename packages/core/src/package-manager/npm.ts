import { omitsOptional, when, type Driver } from './driver.ts';
import { readRcFile, settingsFolders } from './rc-files.ts';

export const npm: Driver = {
  name: 'npm',
  config: ({ project }) => new Map(readRcFile('.npmrc', settingsFolders(project))),
  commands: ({ options, frozen }) => [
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
        ...when(frozen, '--prefer-offline'),
        ...when(options.ignoreScripts, '--ignore-scripts'),
        ...when(options.networkConcurrency, `--maxsockets=${options.networkConcurrency}`),
        ...(options.args ?? []),
      ],
    },
  ],
};
