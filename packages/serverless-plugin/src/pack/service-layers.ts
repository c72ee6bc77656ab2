import { join } from 'node:path';
import { readProject, resolveSettings, type Options } from '@package-splitter/core';
import {
  findAddedFiles,
  findRemovingPattern,
  globsOf,
  listRemovedPackages,
  parsePatterns,
  spareNamedFiles,
} from '../config/patterns.ts';
import { describeLayerUsers } from '../config/runtime-node.ts';
import { targetOf } from '../config/target.ts';
import type { Build } from '../prepare/build.ts';
import type { ServiceLayer } from '../prepare/service-layers.ts';
import { STAGING_FOLDER } from '../prepare/work-folder.ts';
import { createEmptyBundle, packBundle, withHostRules } from './pack-bundle.ts';
import { readTree, type PendingZip } from './zip-trees.ts';

/** Collects a layer's own files, and its production dependencies at their locked versions. */
export async function collectServiceLayer(build: Build, layer: ServiceLayer): Promise<PendingZip> {
  const { name, dir, config } = layer;
  const { host } = build.session;
  const target = build.config.options.target ?? defaultTargetOf(build, layer);
  const globs = globsOf(config.package);
  const modulePatterns = parsePatterns(globs.map(rebaseOnNodejsFolder));
  await stageDependencies(build, layer, target, listRemovedPackages(modulePatterns));

  // A layer starts from every file in its folder, as it does in the framework.
  const filePatterns = parsePatterns(['**', ...globs]);
  const tree = findAddedFiles(filePatterns, dir, ['nodejs/node_modules/**'], host.log);
  const stagedFiles = readTree(join(stagingDirOf(build, layer), name), host);
  for (const [path, file] of stagedFiles) {
    if (path.startsWith('node_modules/') && !findRemovingPattern(modulePatterns, path))
      tree.set(`nodejs/${path}`, file);
  }
  return { name, tree, target, spared: spareNamedFiles(globs, dir, '') };
}

/** A layer is packed for the provider's architecture, unless it names exactly one of its own. */
function defaultTargetOf({ session }: Build, { config }: ServiceLayer): Options['target'] {
  const architectures = config.compatibleArchitectures ?? [];
  const architecture = architectures.length === 1 ? architectures[0] : undefined;
  return targetOf(session.serverless.service, architecture);
}

/** Turns `!nodejs/node_modules/a` into `!node_modules/a`. */
function rebaseOnNodejsFolder(glob: string): string {
  return glob.replace(/^(!?)(?:\.\/)?nodejs\//, '$1');
}

/**
 * Each layer has a folder of its own. In a shared one, packing a layer would remove an earlier one
 * from the same path, as an artifact that is no longer made.
 */
function stagingDirOf({ outDir }: Build, { name }: ServiceLayer): string {
  return join(outDir, STAGING_FOLDER, name);
}

/** Packs the layer's dependencies into its staging folder, under the layer's name. */
async function stageDependencies(
  build: Build,
  layer: ServiceLayer,
  target: Options['target'],
  forceExclude: string[],
): Promise<void> {
  const { serverless, host } = build.session;
  const { cache, concurrency, verify, node, trace } = build.config.options;
  const nodejsDir = join(layer.dir, 'nodejs');
  const project = await readProject(nodejsDir, resolveSettings(), host);
  const { dependencies, optionalDependencies } = project.manifest;
  const forceInclude = Object.keys({ ...dependencies, ...optionalDependencies });
  const options: Options = {
    includeModules: { forceInclude, forceExclude },
    artifacts: { [layer.name]: { entries: [] } },
    outDir: stagingDirOf(build, layer),
    cache,
    concurrency,
    target,
    node,
    trace: { allowMissing: trace?.allowMissing },
    verify: verify !== false,
  };
  const entries = describeLayerUsers(serverless, layer.name, layer.config);
  const hostRules = { workingDir: nodejsDir, files: new Map(), removalOf: undefined, entries };
  const settings = withHostRules(resolveSettings(options), () => hostRules);
  await packBundle(project, createEmptyBundle(nodejsDir), settings, host);
}
