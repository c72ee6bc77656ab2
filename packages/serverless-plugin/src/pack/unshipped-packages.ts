import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  isIgnored,
  packageNameOf,
  type Bundle,
  type Project,
  type Settings,
} from '@package-splitter/core';

/**
 * The packages that an artifact's entries load, if it ships no modules. One that the project lacks
 * too is optional, as the drivers are that database libraries name.
 */
export function listUnshippedPackages(
  { manifest, modulesDir, root }: Project,
  bundle: Bundle,
  { entries = [], settings }: Settings['artifacts'][number],
): string[] {
  if (settings.includeModules) return [];
  const names = bundle.entries
    .filter(({ name }) => entries.includes(name))
    .flatMap(({ externals }) => externals)
    .filter(({ request, optional }) => !optional && !isIgnored(settings.trace, request))
    .flatMap(({ request }) => packageNameOf(request) ?? []);
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const isInProject = (name: string): boolean =>
    Object.hasOwn(declared, name) ||
    [modulesDir, root].some((dir) => existsSync(join(dir, 'node_modules', name)));
  return [...new Set(names)].filter(isInProject);
}
