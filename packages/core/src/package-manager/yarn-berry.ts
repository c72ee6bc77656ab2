import { relativePath } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { supportedArchitectures, when, type Driver } from './driver.ts';
import { settingsFolders } from './rc-files.ts';
import { installSettings } from './yaml-settings.ts';

const SETTINGS_FILE = '.yarnrc.yml';

export const yarnBerry: Driver = {
  name: 'yarn',
  config(request) {
    const { project, options } = request;
    const forced = {
      nodeLinker: 'node-modules',
      // Yarn deletes from a local cache whatever the lockfile at hand does not use.
      enableGlobalCache: true,
      ...supportedArchitectures(request.foreign),
      ...(options.networkConcurrency && { networkConcurrency: options.networkConcurrency }),
    };
    return new Map([installSettings(request, SETTINGS_FILE, yarnSettings(project), forced)]);
  },
  commands: ({ options, frozen }) => [
    {
      file: 'yarn',
      args: [
        'install',
        frozen ? '--immutable' : '--no-immutable',
        '--inline-builds',
        ...when(options.ignoreScripts, '--mode=skip-build'),
        ...(options.args ?? []),
      ],
    },
  ],
};

/** Each .yarnrc.yml that applies to the project, from the outermost in. */
export function yarnSettings(
  project: Project,
): { folder: string; settings: Record<string, unknown> }[] {
  return settingsFolders(project, { inherited: true }).map((folder) => ({
    folder,
    settings: project.repository.settings(`${relativePath(project.root, folder)}/${SETTINGS_FILE}`),
  }));
}
