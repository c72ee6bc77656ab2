import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readProject, resolveSettings, type Options } from '@package-splitter/core';
import type { Build } from '../prepare/prepare-build.ts';
import type { LayerConfig, Service } from '../framework/types.ts';
import { packBundle, readTree, type Zip } from './pack-bundle.ts';
import { parsePatterns } from '../config/patterns.ts';
import { patternsOf, targetOf } from '../prepare/function-groups.ts';
import { STAGED } from '../prepare/work-folder.ts';

/** A layer of the service that has dependencies of its own. */
export interface OwnLayer {
  name: string;
  dir: string;
  config: LayerConfig;
}

/** Those with a `nodejs/package.json`. The rest are left to the framework. */
export function readOwnLayers({ layers }: Service, serviceDir: string): OwnLayer[] {
  return Object.entries(layers ?? {}).flatMap(([name, config]) => {
    if (config.path === undefined || config.package?.artifact) return [];
    const dir = resolve(serviceDir, config.path);
    return existsSync(join(dir, 'nodejs/package.json')) ? { name, dir, config } : [];
  });
}

/** The layer's own files, and its production dependencies as its lockfile has them. */
export async function gatherOwnLayer(build: Build, { name, dir, config }: OwnLayer): Promise<Zip> {
  const { host, serverless } = build.session;
  const { cache, concurrency, verify, target: given } = build.config.options;
  const [only, ...others] = config.compatibleArchitectures ?? [];
  const target = given ?? targetOf(serverless.service, others.length === 0 ? only : undefined);
  const globs = patternsOf(config.package);
  const inside = parsePatterns(globs.map((glob) => glob.replace(/^(!?)(?:\.\/)?nodejs\//, '$1')));
  const start = join(dir, 'nodejs');
  const project = await readProject(start, resolveSettings(), host);
  const { dependencies, optionalDependencies } = project.manifest;
  const options: Options = {
    includeModules: {
      forceInclude: Object.keys({ ...dependencies, ...optionalDependencies }),
      forceExclude: inside.packages,
    },
    artifacts: { [name]: { entries: [] } },
    outDir: join(build.outDir, STAGED),
    cache,
    concurrency,
    target,
    verify: verify !== false,
  };
  await packBundle(
    project,
    { dir: start, type: 'commonjs', entries: [], files: [] },
    options,
    host,
  );

  const tree = parsePatterns(['**', ...globs]).find(dir, ['nodejs/node_modules/**']);
  for (const [path, file] of readTree(join(build.outDir, STAGED, name), host))
    if (path.startsWith('node_modules/') && !inside.drops(path)) tree.set(`nodejs/${path}`, file);
  return { name, tree, target };
}
