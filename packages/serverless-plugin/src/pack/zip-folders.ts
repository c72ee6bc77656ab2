import { join } from 'node:path';
import type { Project } from '@package-splitter/core';
import type { Build } from '../prepare/prepare-build.ts';
import { gatherOwnLayer } from './service-layers.ts';
import { readTree, zipTrees, type Zip } from './pack-bundle.ts';
import { sharedOptions } from './pack-options.ts';
import { isStaged } from './pack-groups.ts';
import { targetOf } from '../prepare/function-groups.ts';
import { COMPILED, remove, STAGED } from '../prepare/work-folder.ts';

/** Makes the zips that are still to make: of staged folders as they now are, and of the service's layers. */
export async function zipFolders(build: Build, project: Project): Promise<void> {
  const { session, outDir, units, layer, config } = build;
  const { host, serverless } = session;
  const shared = sharedOptions(build);
  const staged = join(outDir, STAGED);
  const zips: Zip[] = [];
  if (isStaged(build)) {
    for (const { name, folder, handlers, options } of units) {
      const own = targetOf(serverless.service, handlers[0]?.config.architecture);
      const target = options.target ?? config.options.target ?? own;
      zips.push({ name, target, tree: readTree(join(outDir, folder), host) });
    }
    if (layer !== undefined)
      zips.push({ name: layer, target: shared.target, tree: readTree(join(staged, layer), host) });
  }
  for (const one of build.ownLayers) zips.push(await gatherOwnLayer(build, one));
  if (zips.length > 0) await zipTrees(project, staged, zips, { ...shared, outDir }, host);
  remove(staged);
  remove(join(outDir, COMPILED));
}
