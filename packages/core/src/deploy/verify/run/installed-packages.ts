import { join } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { recordIn, type Manifest } from '../../../npm/manifest.ts';
import { readPackage } from '../../../project/disk.ts';
import { resolvePackage } from '../../../project/installed-tree.ts';
import type { Origin } from './origin.ts';

/** A package of the project's node_modules, or a workspace package that is linked there. */
export interface InstalledPackage {
  /** The name that it is imported by. */
  name: string;
  /** Its real folder. */
  dir: string;
  manifest: Manifest;
  /** Only devDependencies lead to it. */
  isForDevelopment: boolean;
}

/**
 * Lists the packages that the project's dependencies lead to, the production ones first. Following
 * each edge as Node does finds them in every layout: hoisted, in a store, or linked.
 */
export function readInstalledPackages(origin: Origin): InstalledPackage[] {
  const packages = new Map<string, InstalledPackage>();
  const readManifest = memoize(readPackage);
  for (const isForDevelopment of [false, true]) {
    const queue = [
      { dir: origin.modulesDir, names: listNeeded(origin.manifest, isForDevelopment) },
    ];
    for (const { dir: dependentDir, names } of queue) {
      for (const name of names) {
        const dir = resolvePackage(dependentDir, name);
        const manifest = dir === undefined || packages.has(dir) ? undefined : readManifest(dir);
        if (dir === undefined || !manifest) continue;
        packages.set(dir, { name, dir, manifest, isForDevelopment });
        queue.push({ dir, names: listNeeded(manifest, false) });
      }
    }
  }
  return [...packages.values()];
}

/** The file behind a package's program of that name, if it has one. */
export function programOf({ dir, manifest }: InstalledPackage, name: string): string | undefined {
  const { bin } = manifest;
  const isNamedAfterPackage = typeof bin === 'string' && manifest.name?.split('/').at(-1) === name;
  const path = isNamedAfterPackage ? bin : recordIn(bin)[name];
  return typeof path === 'string' ? join(dir, path) : undefined;
}

/** An optional peer is installed for another package's sake, or not at all. */
function listNeeded(manifest: Manifest, dev: boolean): string[] {
  return declaredEdges(manifest, { dev })
    .filter(({ kind }) => kind !== 'optional-peer')
    .map(({ name }) => name);
}
