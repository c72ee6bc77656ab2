import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { groupBy, lazy, memoize } from '../control/memoize.ts';
import type { Repository } from '../lockfile/lockfile.ts';
import { MODULES } from '../model/file-tree.ts';
import { sameVersion } from '../npm/specifier.ts';
import { ancestors, ifPresent, isWithin, readPackage } from './disk.ts';

/** The real folder that Node loads `name` from, looking up from `from`, but not above `limit`. */
export function resolvePackage(from: string, name: string, limit?: string): string | undefined {
  for (const dir of ancestors(from)) {
    if (limit !== undefined && !isWithin(limit, dir)) break;
    if (basename(dir) === MODULES) continue;
    const candidate = join(dir, MODULES, name);
    if (existsSync(join(candidate, 'package.json'))) return realpathSync.native(candidate);
  }
  return undefined;
}

/** The folder of the installed package that holds `file`. */
export function packageDirOf(file: string): string | undefined {
  const parts = file.split(sep);
  const at = parts.lastIndexOf(MODULES);
  if (at === -1) return undefined;
  return parts.slice(0, at + (parts[at + 1]?.startsWith('@') ? 3 : 2)).join(sep);
}

/** The names of the packages directly in the node_modules of `dir`, links aside. */
function listModules(dir: string): string[] {
  const folders = (path: string): string[] =>
    (ifPresent(() => readdirSync(path, { withFileTypes: true })) ?? [])
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
      .map(({ name }) => name);
  return folders(join(dir, MODULES)).flatMap((name) =>
    name.startsWith('@') ? folders(join(dir, MODULES, name)).map((sub) => `${name}/${sub}`) : name,
  );
}

/** Finds packages in an installed tree. The rest of it is listed only when the top has no match. */
export function createInstalledFinder(top: string, members: string[]): Repository['installed'] {
  const manifestIn = memoize(readPackage);
  const everywhere = lazy(() => {
    // pnpm and Bun keep each package in a folder of its own there.
    const stores = ['.pnpm', '.bun']
      .map((store) => join(top, MODULES, store))
      .flatMap((store) => (ifPresent(() => readdirSync(store)) ?? []).map((id) => join(store, id)));
    const found = [top, ...members, ...stores].map((dir) => ({ name: '', dir }));
    for (const { dir } of found) {
      found.push(...listModules(dir).map((name) => ({ name, dir: join(dir, MODULES, name) })));
    }
    return groupBy(found, ({ name }) => name);
  });
  return (name, version) => {
    const fits = (dir: string): boolean => {
      const manifest = manifestIn(dir);
      return manifest !== undefined && (!version || sameVersion(manifest.version ?? '', version));
    };
    const hoisted = join(top, MODULES, name);
    const dir = fits(hoisted)
      ? hoisted
      : everywhere()
          .get(name)
          ?.find((one) => fits(one.dir))?.dir;
    const manifest = dir === undefined ? undefined : manifestIn(dir);
    return dir === undefined
      ? undefined
      : manifest && { dir: realpathSync.native(dir), manifest, hoisted: dir === hoisted };
  };
}
