import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { move, remove } from '../../disk/operations.ts';
import { retryWhileHeld } from '../../disk/retry.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { MODULES } from '../../model/file-tree.ts';
import type { InstallSpec } from '../../package-manager/install.ts';
import type { Scratch } from '../../project/context.ts';
import { readText } from '../../project/disk.ts';
import { readFolderSignature, measureFolder } from '../../project/signature.ts';
import { thisPlatform } from '../../project/this-platform.ts';
import { takeJunctions, writeJunctions } from './junctions.ts';

/** Environment variables that turn install scripts on or off, such as `YARN_ENABLE_SCRIPTS`. */
const SCRIPTS_VARIABLE = /^(?:P?NPM_CONFIG|YARN)_\w*SCRIPTS$/i;

/** The folder of an install in the cache. Its name is a hash of all that shapes the install. */
export function cachedInstallDir(cacheDir: string, spec: InstallSpec): string {
  const addonAbi = process.versions.modules;
  const scriptVariables = Object.entries(process.env).filter(([name]) =>
    SCRIPTS_VARIABLE.test(name),
  );
  const key = fingerprint([
    // An install's junctions hold only where it was stored.
    process.platform === 'win32' ? cacheDir : '',
    JSON.stringify([spec.commands, spec.variables, thisPlatform(), addonAbi, scriptVariables]),
    ...[...spec.files].flat(),
  ]);
  return join(cacheDir, 'installs', key);
}

/** Whether the cache has the install, and nothing has changed its files since it was stored. */
export function isInstallIntact(cachedDir: string): boolean {
  const signature = readText(join(cachedDir, 'signature'));
  return signature !== undefined && signature === readFolderSignature(join(cachedDir, MODULES));
}

/**
 * Stores the install in `installDir` as `cachedDir`, and removes `installDir`. Only node_modules is
 * kept, because the settings files beside it may hold a token.
 */
export function moveInstallToCache(installDir: string, cachedDir: string, scratch: Scratch): void {
  // The entry is completed beside its place and then renamed, so that no build sees half of it.
  const pendingDir = scratch.folder(dirname(cachedDir));
  const installedModules = join(installDir, MODULES);
  const pendingModules = join(pendingDir, MODULES);
  mkdirSync(installedModules, { recursive: true });
  const junctions = takeJunctions(installedModules);
  move(installedModules, pendingModules);
  writeJunctions(junctions, pendingModules, join(cachedDir, MODULES));
  // The folder is removed at once, and not when the build ends. If this build were killed, later
  // ones would find the install cached, and have no cause to clear the system's temporary folder.
  remove(installDir);
  const { signature, bytes } = measureFolder(pendingModules);
  writeFileSync(join(pendingDir, 'signature'), signature);
  writeFileSync(join(pendingDir, 'size'), String(bytes));

  retryWhileHeld(cachedDir, () => storeUnlessIntact(pendingDir, cachedDir));
}

/** A build running beside this one may have stored the same install, and be reading it. */
function storeUnlessIntact(pendingDir: string, cachedDir: string): void {
  if (isInstallIntact(cachedDir)) return;
  remove(cachedDir);
  try {
    renameSync(pendingDir, cachedDir);
  } catch (error) {
    if (!isInstallIntact(cachedDir)) throw error;
  }
}
