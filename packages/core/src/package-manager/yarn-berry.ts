import { mergeFields } from '../npm/manifest-fields.ts';
import { relativePath } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { flagsIf, toPlatformSettings, type Driver, type InstallRequest } from './driver.ts';
import { listSettingsFolders } from './rc-files.ts';
import { renderYamlSettings, type FolderSettings } from './yaml-settings.ts';

const SETTINGS_FILE = '.yarnrc.yml';
const FIRST_YARN_3_CACHE_VERSION = 8;

export const yarnBerry: Driver = {
  name: 'yarn',
  config(request) {
    const { networkConcurrency } = request.options;
    const forcedSettings = {
      nodeLinker: 'node-modules',
      // Yarn deletes from a local cache whatever the lockfile being installed does not use.
      enableGlobalCache: true,
      ...planPlatformSettings(request),
      ...(networkConcurrency ? { networkConcurrency } : {}),
    };
    const projectSettings = readYarnBerrySettings(request.project);
    const text = renderYamlSettings(request, SETTINGS_FILE, projectSettings, forcedSettings);
    return new Map([[SETTINGS_FILE, text]]);
  },
  commands(request) {
    const { options, frozen } = request;
    const args = [
      'install',
      frozen ? '--immutable' : '--no-immutable',
      '--inline-builds',
      ...flagsIf(options.ignoreScripts, isYarn2(request) ? '--skip-builds' : '--mode=skip-build'),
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

/**
 * Yarn refuses a setting that it does not know. Up to 3.0 it installs for all platforms, and 3.1,
 * which writes version 5 of the lockfile, for all C libraries.
 */
function planPlatformSettings(request: InstallRequest): Record<string, unknown> {
  const settings = toPlatformSettings(request.foreignPlatform);
  const version = parseMetadataNumber(request, 'version');
  if (version === 4) return {};
  if (version === 5 && request.foreignPlatform) {
    return mergeFields(settings, { supportedArchitectures: { libc: undefined } });
  }
  return settings;
}

/** Yarn 2 writes the same version of the lockfile as Yarn 3.0, but an earlier cache key. */
function isYarn2(request: InstallRequest): boolean {
  const cacheVersion = parseMetadataNumber(request, 'cacheKey');
  if (cacheVersion !== undefined) return cacheVersion < FIRST_YARN_3_CACHE_VERSION;
  return request.project.declaredManager?.startsWith('yarn@2.') ?? false;
}

/** The number that a field of `__metadata` starts with, in the lockfile that is installed. */
function parseMetadataNumber({ installFiles }: InstallRequest, field: string): number | undefined {
  const lockfile = String(installFiles.files.get('yarn.lock') ?? '');
  const [, digits] =
    new RegExp(`^__metadata:\\n(?:  .*\\n)*?  ${field}: (\\d+)`, 'm').exec(lockfile) ?? [];
  return digits === undefined ? undefined : Number(digits);
}
