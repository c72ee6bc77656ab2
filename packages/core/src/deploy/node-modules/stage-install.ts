import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { markUsed } from '../../cache/cache.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { systemCode } from '../../errors/errors.ts';
import { MODULES } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { InstallRequest } from '../../package-manager/driver.ts';
import { drivers } from '../../package-manager/drivers.ts';
import {
  readInstallSpec,
  runInstall,
  writeFiles,
  type InstallSpec,
} from '../../package-manager/install.ts';
import type { Context } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { folderSignature, measureFolder } from '../../project/signature.ts';
import { thisPlatform } from '../../project/this-platform.ts';

/**
 * Gives a folder in which the request is installed, and what `check` made of it. An install that
 * passes the check is kept in the cache, and serves for as long as nothing touches it.
 */
export async function stageInstall<Result>(
  context: Context,
  request: InstallRequest,
  plans: Plan[],
  check: (dir: string) => Result,
): Promise<{ dir: string; result: Result }> {
  const { settings, host, scratch, cacheDir } = context;
  const { beforeInstall, afterInstall } = settings.hooks;
  const recipe = readInstallSpec(request);
  // There is no telling what a hook does to an install, so one that has hooks is never reused.
  const reusable = cacheDir !== undefined && !beforeInstall.isUsed() && !afterInstall.isUsed();
  const cached = reusable ? join(cacheDir, 'installs', recipeKey(recipe)) : undefined;
  if (cached !== undefined && isIntact(cached)) {
    markUsed(cached);
    return { dir: cached, result: check(cached) };
  }

  // Outside the repository, no package manager takes the folder for a part of the workspace.
  const dir = scratch.folder(tmpdir());
  writeFiles(dir, recipe.files);
  await beforeInstall.promise({ dir, plans });
  const count = new Set(plans.flatMap(({ packages }) => packages.map(({ key }) => key))).size;
  host.progress(
    `installing ${count} locked packages with ${drivers[request.project.manager].name}`,
  );
  await runInstall(dir, recipe, request);
  await afterInstall.promise({ dir, plans });
  const result = check(dir);
  if (cached === undefined) return { dir, result };
  keep(dir, cached, context);
  return { dir: cached, result: check(cached) };
}

function recipeKey({ files, commands, variables }: InstallSpec): string {
  const { modules } = process.versions;
  const scripts = Object.entries(process.env).filter(([name]) =>
    /^(?:NPM_CONFIG|YARN)_\w*SCRIPTS$/.test(name),
  );
  return fingerprint([
    JSON.stringify([commands, variables, thisPlatform(), modules, scripts]),
    ...[...files].flat(),
  ]);
}

function isIntact(cached: string): boolean {
  const signature = readText(join(cached, 'signature'));
  return signature !== undefined && signature === folderSignature(join(cached, MODULES));
}

/** Only node_modules is kept: the settings files beside it may hold a token. */
function keep(dir: string, cached: string, { scratch }: Context): void {
  const aside = scratch.folder(join(cached, '..'));
  const [from, to] = [join(dir, MODULES), join(aside, MODULES)];
  mkdirSync(from, { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    if (systemCode(error) !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  }
  // Now, since a later build that finds the install cached has no cause to look for leftovers there.
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  const { signature, bytes } = measureFolder(to);
  writeFileSync(join(aside, 'signature'), signature);
  writeFileSync(join(aside, 'size'), String(bytes));
  // A build running beside this one may have stored the same install, and be reading it.
  if (isIntact(cached)) return;
  rmSync(cached, { recursive: true, force: true });
  try {
    renameSync(aside, cached);
  } catch (error) {
    if (!isIntact(cached)) throw error;
  }
}
