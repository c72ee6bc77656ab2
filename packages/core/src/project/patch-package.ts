import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { lazy } from '../control/memoize.ts';
import type { LockedPackage } from '../npm/graph.ts';
import { ifPresent } from './disk.ts';
import type { Project } from './project.ts';

/** `parent++@scope+name+1.2.3+001+label.patch`, of which the parent and the sequence are optional. */
const PATCH_NAME =
  /^(.*\+\+)?((?:@[^+]+\+)?[^+]+)\+(\d+\.\d+\.\d+[^+]*?)(?:\+.*)?(?:\.dev)?\.patch$/;

/**
 * Gives the patches of a package that the artifact's manager will not apply: those of
 * patch-package, in a project whose scripts run it, and another manager's.
 */
export function createPatchFinder({
  root,
  importer,
  repository,
  lockfile,
}: Project): (pkg: LockedPackage) => string[] {
  const patches = lazy(() =>
    [...new Set(['.', importer])].flatMap((folder) => {
      const scripts = Object.values(repository.manifest(folder).scripts ?? {}).join('\n');
      if (!scripts.includes('patch-package')) return [];
      const dir = posix.join(
        folder,
        /--patch-dir[= ]["']?([^\s"']+)/.exec(scripts)?.[1] ?? 'patches',
      );
      return (ifPresent(() => readdirSync(resolve(root, dir))) ?? []).toSorted().flatMap((file) => {
        const [, parent, spelled, version] = PATCH_NAME.exec(file) ?? [];
        if (spelled === undefined || file.endsWith('.dev.patch')) return [];
        const name = spelled.replace('+', '/');
        // patch-package goes by the folder, and applies a patch made for another version if it can.
        const top = parent ? undefined : repository.installed(name);
        return {
          name,
          version: top?.hoisted ? top.manifest.version : version,
          path: `${dir}/${file}`,
        };
      });
    }),
  );
  return (pkg) => [
    ...((!lockfile.appliesPatches && pkg.patches) || []),
    ...patches().flatMap(({ name, version, path }) =>
      name === pkg.name && version === pkg.version ? path : [],
    ),
  ];
}
