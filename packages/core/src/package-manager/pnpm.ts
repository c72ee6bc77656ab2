import { recordIn } from '../npm/manifest.ts';
import { flagsIf, toPlatformSettings, type Driver } from './driver.ts';
import { readRcFile, listSettingsFolders } from './rc-files.ts';
import { renderYamlSettings } from './yaml-settings.ts';

const WORKSPACE_FILE = 'pnpm-workspace.yaml';

export const pnpm: Driver = {
  name: 'pnpm',
  config(request) {
    const { project, foreignPlatform } = request;
    const projectSettings = [
      { folder: project.root, settings: project.repository.settings(WORKSPACE_FILE) },
    ];
    const forcedSettings = {
      packages: [],
      // Skip an install script that is not approved, as in the project. pnpm 12 would fail on it.
      strictDepBuilds: false,
      ...toPlatformSettings(foreignPlatform),
    };
    const text = renderYamlSettings(request, WORKSPACE_FILE, projectSettings, forcedSettings);
    return new Map([...readRcFile('.npmrc', listSettingsFolders(project)), [WORKSPACE_FILE, text]]);
  },
  manifest({ installFiles, foreignPlatform }) {
    if (!foreignPlatform) return {};
    // pnpm 9 reads `supportedArchitectures` only from the manifest.
    const pnpmField = recordIn(installFiles.manifest.pnpm);
    return { pnpm: { ...pnpmField, ...toPlatformSettings(foreignPlatform) } };
  },
  commands({ options, frozen }) {
    const { ignoreScripts, networkConcurrency } = options;
    const args = [
      'install',
      frozen ? '--frozen-lockfile' : '--no-frozen-lockfile',
      // Only the isolated layout gives every package exactly its locked dependencies.
      '--config.node-linker=isolated',
      '--config.enable-global-virtual-store=false',
      // A hard link would let a hook or a script change the store.
      '--config.package-import-method=clone-or-copy',
      ...flagsIf(ignoreScripts, '--ignore-scripts'),
      ...flagsIf(networkConcurrency, `--network-concurrency=${networkConcurrency}`),
      ...(options.args ?? []),
    ];
    return [{ file: 'pnpm', args }];
  },
};
