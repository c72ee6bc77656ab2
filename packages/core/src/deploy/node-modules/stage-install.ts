import { tmpdir } from 'node:os';
import { markUsed } from '../../cache/cache.ts';
import type { Plan } from '../../model/plan.ts';
import type { InstallRequest } from '../../package-manager/driver.ts';
import { drivers } from '../../package-manager/drivers.ts';
import { readInstallSpec, runInstall, writeFiles } from '../../package-manager/install.ts';
import type { Context } from '../../project/context.ts';
import { cachedInstallDir, isInstallIntact, moveInstallToCache } from './install-cache.ts';

/**
 * Gives a folder in which the request is installed, and the result of `check` for that folder. An
 * install for which `check` does not throw is cached, and is reused until something changes it.
 */
export async function stageInstall<Result>(
  context: Context,
  request: InstallRequest,
  plans: Plan[],
  check: (dir: string) => Result,
): Promise<{ dir: string; result: Result }> {
  const { settings, host, scratch, cacheDir } = context;
  const { beforeInstall, afterInstall } = settings.hooks;
  const spec = readInstallSpec(request);
  // There is no telling what a hook does to an install, so an install with hooks is never reused.
  const isReusable = cacheDir !== undefined && !beforeInstall.isUsed() && !afterInstall.isUsed();
  const cachedDir = isReusable ? cachedInstallDir(cacheDir, spec) : undefined;
  if (cachedDir !== undefined && isInstallIntact(cachedDir)) {
    markUsed(cachedDir);
    return { dir: cachedDir, result: check(cachedDir) };
  }

  // Outside the repository, no package manager takes the folder for a part of the workspace.
  const dir = scratch.folder(tmpdir());
  writeFiles(dir, spec.files);
  await beforeInstall.promise({ dir, plans });
  const managerName = drivers[request.project.manager].name;
  host.progress(`installing ${countPackages(plans)} locked packages with ${managerName}`);
  await runInstall(dir, spec, request);
  await afterInstall.promise({ dir, plans });
  const result = check(dir);
  if (cachedDir === undefined) return { dir, result };

  moveInstallToCache(dir, cachedDir, scratch);
  // The first result refers to the folder that has just been moved.
  return { dir: cachedDir, result: check(cachedDir) };
}

function countPackages(plans: Plan[]): number {
  return new Set(plans.flatMap(({ packages }) => packages.map(({ key }) => key))).size;
}
