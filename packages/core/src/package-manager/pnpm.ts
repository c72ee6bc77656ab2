import { recordIn } from '../npm/manifest.ts';
import { supportedArchitectures, when, type Driver } from './driver.ts';
import { readRcFile, settingsFolders } from './rc-files.ts';
import { installSettings } from './yaml-settings.ts';

const WORKSPACE_FILE = 'pnpm-workspace.yaml';

export const pnpm: Driver = {
  name: 'pnpm',
  config(request) {
    const { root, repository } = request.project;
    const sources = [{ folder: root, settings: repository.settings(WORKSPACE_FILE) }];
    // An unapproved script is skipped, as in the project. pnpm 12 would fail over it.
    const settings = installSettings(request, WORKSPACE_FILE, sources, {
      packages: [],
      strictDepBuilds: false,
      ...supportedArchitectures(request.foreign),
    });
    return new Map([...readRcFile('.npmrc', settingsFolders(request.project)), settings]);
  },
  // pnpm 9 reads this setting from the manifest alone.
  manifest: ({ installFiles, foreign }) =>
    foreign
      ? { pnpm: { ...recordIn(installFiles.manifest.pnpm), ...supportedArchitectures(foreign) } }
      : {},
  commands: ({ options, frozen }) => [
    {
      file: 'pnpm',
      args: [
        'install',
        frozen ? '--frozen-lockfile' : '--no-frozen-lockfile',
        // Only the isolated layout gives every package exactly its locked dependencies.
        '--config.node-linker=isolated',
        '--config.enable-global-virtual-store=false',
        // A hard link would let a hook or a script change the store.
        '--config.package-import-method=clone-or-copy',
        ...when(options.ignoreScripts, '--ignore-scripts'),
        ...when(options.networkConcurrency, `--network-concurrency=${options.networkConcurrency}`),
        ...(options.args ?? []),
      ],
    },
  ],
};
