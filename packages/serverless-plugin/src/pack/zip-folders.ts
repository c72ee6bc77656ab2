import { join } from 'node:path';
import type { Options, Project } from '@package-splitter/core';
import { remove } from '@package-splitter/core';
import { targetOf } from '../config/target.ts';
import type { Build } from '../prepare/build.ts';
import { SHARED_COMPILE_FOLDER, STAGING_FOLDER } from '../prepare/work-folder.ts';
import { needsStaging } from './pack-groups.ts';
import { planServiceOptions } from './pack-options.ts';
import { collectServiceLayer } from './service-layers.ts';
import { readTree, zipTrees, type PendingZip } from './zip-trees.ts';

/**
 * Makes the zips that `packGroups` has not made: those of the staged folders, as other plugins have
 * left them, and those of the service's layers.
 */
export async function zipFolders(build: Build, project: Project): Promise<void> {
  const { session, outDir } = build;
  const serviceOptions = planServiceOptions(build);
  const stagingDir = join(outDir, STAGING_FOLDER);
  const zips = needsStaging(build) ? readStagedFolders(build, serviceOptions.target) : [];
  for (const layer of build.serviceLayers) zips.push(await collectServiceLayer(build, layer));
  if (zips.length > 0)
    await zipTrees(project, stagingDir, zips, { ...serviceOptions, outDir }, session.host);
  remove(stagingDir);
  remove(join(outDir, SHARED_COMPILE_FOLDER));
}

function readStagedFolders(build: Build, serviceTarget: Options['target']): PendingZip[] {
  const { session, outDir, groups, sharedLayer, config, checkedPaths } = build;
  const { host, serverless } = session;
  const zips = groups.map(({ name, folder, functions, options }): PendingZip => {
    const defaultTarget = targetOf(serverless.service, functions[0]?.config.architecture);
    const target = options.target ?? config.options.target ?? defaultTarget;
    // Only what other plugins have added since packing is still to be checked for secrets.
    const spared = (checkedPaths.get(name) ?? []).map((path) => `!${path}`);
    return { name, target, spared, tree: readTree(join(outDir, folder), host) };
  });
  if (sharedLayer !== undefined) {
    const tree = readTree(join(outDir, STAGING_FOLDER, sharedLayer), host);
    zips.push({ name: sharedLayer, target: serviceTarget, tree, spared: [] });
  }
  return zips;
}
