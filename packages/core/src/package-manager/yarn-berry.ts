import { relativePath } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { flagsIf, toPlatformSettings, type Driver } from './driver.ts';
import { listSettingsFolders } from './rc-files.ts';
import { renderYamlSettings, type FolderSettings } from './yaml-settings.ts';

const SETTINGS_FILE = '.yarnrc.yml';

export const yarnBerry: Driver = {
  name: 'yarn',
  config(request) {
    const { networkConcurrency } = request.options;
    const forcedSettings = {
      nodeLinker: 'node-modules',
      // Yarn deletes from a local cache whatever the lockfile being installed does not use.
      enableGlobalCache: true,
      ...toPlatformSettings(request.foreignPlatform),
      ...(networkConcurrency ? { networkConcurrency } : {}),
    };
    const projectSettings = readYarnBerrySettings(request.project);
    const text = renderYamlSettings(request, SETTINGS_FILE, projectSettings, forcedSettings);
    return new Map([[SETTINGS_FILE, text]]);
  },
  commands({ options, frozen }) {
    const args = [
      'install',
      frozen ? '--immutable' : '--no-immutable',
      '--inline-builds',
      ...flagsIf(options.ignoreScripts, '--mode=skip-build'),
      ...(options.args ?? []),
    ];
    return [{ file: 'yarn', args }];
  },
};

/** Reads each .yarnrc.yml that applies to the project, from the outermost inwards. */
export function readYarnBerrySettings(project: Project): FolderSettings[] {
  return listSettingsFolders(project, { inherited: true }).map((folder) => ({
    folder,
    settings: project.repository.settings(`${relativePath(project.root, folder)}/${SETTINGS_FILE}`),
  }));
}
