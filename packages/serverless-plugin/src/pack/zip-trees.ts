import {
  dropExcluded,
  readFolder,
  resolveSettings,
  type FileTree,
  type Host,
  type Options,
  type Plugin,
  type Project,
} from '@package-splitter/core';
import { createEmptyBundle, packBundle } from './pack-bundle.ts';

/** A zip to make of files that are already chosen. */
export interface PendingZip {
  name: string;
  tree: FileTree;
  target: Options['target'];
  /** Entries of `exclude`, such as `!tls.key`, for the secrets that need no warning here. */
  spared: string[];
}

/** Verifies the trees, and zips them into `options.outDir`. `dir` is where they were staged. */
export function zipTrees(
  project: Project,
  dir: string,
  zips: PendingZip[],
  options: Options,
  host: Host,
): Promise<void> {
  const { outDir, cache, concurrency, verify, exclude = [] } = options;
  const sparedByUser = exclude.filter(
    (entry) => typeof entry === 'string' && entry.startsWith('!'),
  );
  const artifacts: Options['artifacts'] = {};
  for (const { name, tree, target, spared } of zips) {
    dropExcluded(tree, exclude);
    const plugins = [createAddFilesPlugin(tree)];
    artifacts[name] = { entries: [], target, plugins, exclude: [...sparedByUser, ...spared] };
  }
  const zipOptions: Options = {
    outDir,
    cache,
    concurrency,
    artifacts,
    verify: verify !== false,
    format: 'zip',
    includeModules: false,
  };
  return packBundle(project, createEmptyBundle(dir), resolveSettings(zipOptions), host);
}

/** The files and links in `dir`. A link that leads out of `dir` is left out, with a warning. */
export function readTree(dir: string, host: Host): FileTree {
  const keepEveryLink = (): boolean => true;
  const { files, strayLinks } = readFolder(dir, undefined, keepEveryLink);
  for (const path of strayLinks) {
    host.warn({
      code: 'LINK_SKIPPED',
      message: `${path} in ${dir} is a link that leads out of that folder, so it does not ship. Copy the file there instead.`,
    });
  }
  return new Map(files);
}

function createAddFilesPlugin(tree: FileTree): Plugin {
  return {
    apply(hooks) {
      hooks.files.tap('zip', (artifactTree) => {
        for (const [path, file] of tree) artifactTree.set(path, file);
      });
    },
  };
}
