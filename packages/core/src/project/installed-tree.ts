import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { groupBy, lazy, memoize } from '../control/memoize.ts';
import type { Repository } from '../lockfile/lockfile.ts';
import { MODULES } from '../model/file-tree.ts';
import type { Manifest } from '../npm/manifest.ts';
import { isSameVersion } from '../npm/specifier.ts';
import { ancestors, ifPresent, isWithin, readPackage } from './disk.ts';

/** The folders of node_modules in which pnpm and Bun give each package a folder of its own. */
const STORES = ['.pnpm', '.bun'];

interface InstalledCopy {
  /** The name that the package is installed under. */
  name: string;
  dir: string;
}

/**
 * Finds the real folder of the package that Node would load as `name` from the folder `from`. The
 * search does not go above the folder `limit`.
 */
export function resolvePackage(from: string, name: string, limit?: string): string | undefined {
  for (const dir of ancestors(from)) {
    if (limit !== undefined && !isWithin(limit, dir)) break;
    if (basename(dir) === MODULES) continue;
    const candidate = join(dir, MODULES, name);
    if (isPackageDir(candidate)) return realpathSync.native(candidate);
  }
  return undefined;
}

/** A dependency may link to a folder that has no manifest. */
function isPackageDir(path: string): boolean {
  if (!existsSync(path)) return false;
  return existsSync(join(path, 'package.json')) || lstatSync(path).isSymbolicLink();
}

/** The folder of the installed package that holds `file`, if `file` is inside a node_modules. */
export function packageDirOf(file: string): string | undefined {
  const segments = file.split(sep);
  const modulesIndex = segments.lastIndexOf(MODULES);
  if (modulesIndex === -1) return undefined;
  const nameIndex = modulesIndex + 1;
  const nameLength = segments[nameIndex]?.startsWith('@') ? 2 : 1;
  return segments.slice(0, nameIndex + nameLength).join(sep);
}

/** The folder whose node_modules holds `dir`, not counting any node_modules above `root`. */
export function installDirOf(root: string, dir: string): string {
  const segments = relative(root, dir).split(sep);
  const modulesIndex = segments.indexOf(MODULES);
  return modulesIndex === -1 ? dir : resolve(root, ...segments.slice(0, modulesIndex));
}

/**
 * Returns the functions that look installed packages up. `installed` tries the node_modules of
 * `installRoot` first, and lists the rest of the tree only when the package is not there.
 */
export function createInstalledFinders(
  installRoot: string,
  members: string[],
): Pick<Repository, 'installed' | 'installedPeer'> {
  const readManifest = memoize(readPackage);
  const getCopiesByName = lazy(() =>
    groupBy(listInstalledCopies(installRoot, members), ({ name }) => name),
  );
  const installed: Repository['installed'] = (name, version) => {
    const hoistedDir = join(installRoot, MODULES, name);
    function readMatch(dir: string): ReturnType<Repository['installed']> {
      const manifest = readManifest(dir);
      if (!manifest || !hasVersion(manifest, version)) return undefined;
      return { dir: realpathSync.native(dir), manifest, hoisted: dir === hoistedDir };
    }
    const hoistedMatch = readMatch(hoistedDir);
    if (hoistedMatch) return hoistedMatch;
    for (const { dir } of getCopiesByName().get(name) ?? []) {
      const match = readMatch(dir);
      if (match) return match;
    }
    return undefined;
  };
  const installedPeer: Repository['installedPeer'] = (name, version, peerName) => {
    const peerVersions = (getCopiesByName().get(name) ?? [])
      .filter(({ dir }) => hasVersion(readManifest(dir) ?? {}, version))
      .map(({ dir }) => {
        const peerDir = resolvePackage(dir, peerName, installRoot);
        // A link to a workspace package leads out of node_modules.
        const isInstalled = peerDir && packageDirOf(join(peerDir, 'package.json')) === peerDir;
        return isInstalled ? readManifest(peerDir)?.version : undefined;
      });
    return new Set(peerVersions).size === 1 ? peerVersions[0] : undefined;
  };
  return { installed, installedPeer };
}

/** Any version will do if none is given. */
function hasVersion(manifest: Manifest, version: string | undefined): boolean {
  return !version || isSameVersion(manifest.version ?? '', version);
}

/** Lists every installed package, breadth first. */
function listInstalledCopies(installRoot: string, members: string[]): InstalledCopy[] {
  const copies: InstalledCopy[] = [];
  // A package with a lockfile of its own has a store of its own too.
  const packageDirs = [installRoot, ...members];
  const queue = [...packageDirs, ...packageDirs.flatMap(listStoreDirs)];
  for (const parentDir of queue) {
    for (const name of listPackageNames(join(parentDir, MODULES))) {
      const dir = join(parentDir, MODULES, name);
      copies.push({ name, dir });
      queue.push(dir);
    }
  }
  return copies;
}

function listStoreDirs(installRoot: string): string[] {
  return STORES.flatMap((store) => {
    const storeDir = join(installRoot, MODULES, store);
    const names = ifPresent(() => readdirSync(storeDir)) ?? [];
    return names.map((name) => join(storeDir, name));
  });
}

/** Lists the packages that are directly in a node_modules folder. */
function listPackageNames(modulesDir: string): string[] {
  return listSubfolders(modulesDir).flatMap((folder) => {
    if (!folder.startsWith('@')) return folder;
    return listSubfolders(join(modulesDir, folder)).map((name) => `${folder}/${name}`);
  });
}

/** Links and hidden folders are left out. */
function listSubfolders(dir: string): string[] {
  const entries = ifPresent(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map(({ name }) => name);
}
