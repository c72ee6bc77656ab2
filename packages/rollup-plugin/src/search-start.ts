import { dirname, isAbsolute } from 'node:path';
import { nearestManifest } from '@package-splitter/core';
import type { PluginContext } from 'rollup';

export function entriesOf(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter(
    (id) => isAbsolute(id) && context.getModuleInfo(id)?.isEntry,
  );
}

/** Rollup has no project folder. It is the working folder, unless the entries are another package's. */
export function searchStart(context: PluginContext, cwd: string): string {
  const folders = entriesOf(context)
    .toSorted()
    .map((id) => dirname(id));
  const working = nearestManifest(cwd);
  const manifests = folders.flatMap((folder) => nearestManifest(folder) ?? []);
  if (working !== undefined && manifests.includes(working)) return cwd;
  return manifests[0] === undefined ? cwd : dirname(manifests[0]);
}
