import {
  dropExcluded,
  readFolder,
  resolveSettings,
  startPacking,
  type Bundle,
  type FileTree,
  type Host,
  type Options,
  type Project,
} from '@package-splitter/core';

export async function packBundle(project: Project, bundle: Bundle, options: Options, host: Host) {
  const settings = resolveSettings(options);
  const packing = await startPacking({ project, settings, host, bundle }, bundle.dir);
  await packing.finish({ watching: false });
}

/** A zip to make of files that are already chosen. */
export interface Zip {
  name: string;
  tree: FileTree;
  target: Options['target'];
}

/** Checks and zips trees into `options.outDir`. `dir` is where their files were gathered. */
export function zipTrees(project: Project, dir: string, zips: Zip[], options: Options, host: Host) {
  const { outDir, cache, concurrency, verify, exclude = [] } = options;
  const artifacts: Options['artifacts'] = {};
  for (const { name, tree, target } of zips) {
    dropExcluded(tree, exclude);
    const fill = (files: FileTree): void => tree.forEach((file, path) => files.set(path, file));
    const plugins: Options['plugins'] = [{ apply: ({ files }) => files.tap('zip', fill) }];
    artifacts[name] = { entries: [], target, plugins };
  }
  return packBundle(
    project,
    { dir, type: 'commonjs', entries: [], files: [] },
    {
      outDir,
      cache,
      concurrency,
      artifacts,
      verify: verify !== false,
      format: 'zip',
      includeModules: false,
    },
    host,
  );
}

export function readTree(dir: string, host: Host): FileTree {
  const { files, strayLinks } = readFolder(dir, undefined, () => true);
  for (const path of strayLinks) {
    host.warn({
      code: 'LINK_SKIPPED',
      message: `${path} in ${dir} is a link that leads out of that folder, so it does not ship. Copy the file there instead.`,
    });
  }
  return new Map(files);
}
