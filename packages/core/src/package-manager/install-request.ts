import type { InstallFiles } from '../lockfile/lockfile.ts';
import type { Context } from '../project/context.ts';
import { isUnlocked } from '../project/project.ts';
import { isThisPlatform, targetPlatformOf } from '../project/this-platform.ts';
import type { InstallRequest } from './driver.ts';
import { forbidsScripts } from './forbidden-scripts.ts';

/** Gathers what a driver needs to know to install `installFiles`. */
export function createInstallRequest(
  { project, settings }: Context,
  installFiles: InstallFiles,
): InstallRequest {
  const target = targetPlatformOf(settings);
  return {
    project,
    installFiles,
    options: forbidsScripts(project)
      ? { ...settings.packagerOptions, ignoreScripts: true }
      : settings.packagerOptions,
    frozen: !isUnlocked(project, settings),
    foreignPlatform: isThisPlatform(target) ? undefined : target,
  };
}
