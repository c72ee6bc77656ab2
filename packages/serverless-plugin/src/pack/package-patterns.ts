import { resolve } from 'node:path';
import {
  dropDanglingBins,
  relativePath,
  type FileTree,
  type Host,
  type Plugin,
  type Project,
} from '@package-splitter/core';
import { findAddedFiles, globsOf, isRemoved, parsePatterns } from '../config/patterns.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';

/** Where the patterns find files, and the folder of the zip in which those land. */
interface PatternSource {
  dir: string;
  prefix: string;
  ignore: string[];
  log: Host['log'];
}

/** A plugin for the core that applies `package.patterns` to the files of each artifact. */
export function createPatternsPlugin(
  build: Build,
  project: Project,
  groups: FunctionGroup[],
): Plugin {
  const { service } = build.session.serverless;
  const source = {
    dir: build.serviceDir,
    prefix: servicePrefixOf(build, project),
    ignore: ignoredGlobsOf(build),
    log: build.session.host.log,
  };
  return {
    apply(hooks) {
      // A build whose files nothing can remove has less to check.
      if (groups.every(({ globs }) => globs.length === 0)) return;
      hooks.files.tap('package.patterns', (tree, artifact) => {
        const group = groups.find(({ name }) => name === artifact.name);
        // The only artifact that has no group is the shared layer.
        if (group) applyToGroup(tree, group.globs, source);
        else applyToSharedLayer(tree, globsOf(service.package));
      });
    },
  };
}

/**
 * The service's folder within a zip, such as `api/`, or `''` if the zip starts there. Without
 * webpack, a zip starts at the project's manifest, which may lie above the service.
 */
export function servicePrefixOf({ config, serviceDir }: Build, project: Project): string {
  if (config.webpack !== undefined) return '';
  const path = relativePath(project.dir, serviceDir);
  return path === '.' ? '' : `${path}/`;
}

/** No pattern adds files from the output folders, or from the folder of a layer. */
function ignoredGlobsOf({ session, serviceDir, outDir }: Build): string[] {
  const layers = Object.values(session.serverless.service.layers ?? {});
  const folders = ['.serverless', outDir, ...layers.flatMap(({ path }) => path ?? [])];
  return folders.map((folder) => `${relativePath(serviceDir, resolve(serviceDir, folder))}/**`);
}

function applyToGroup(
  tree: FileTree,
  globs: string[],
  { dir, prefix, ignore, log }: PatternSource,
): void {
  if (globs.length === 0) return;
  const patterns = parsePatterns(globs);
  removeFiles(tree, (path) => isRemoved(patterns, path));
  for (const [path, file] of findAddedFiles(patterns, dir, ignore, log)) {
    // A source file that a pattern matches does not replace what was built from it.
    if (!tree.has(prefix + path)) tree.set(prefix + path, file);
  }
}

/** Patterns add nothing to the layer, but they do remove files of the packages in `nodejs/`. */
function applyToSharedLayer(tree: FileTree, globs: string[]): void {
  if (globs.length === 0) return;
  const patterns = parsePatterns(globs);
  removeFiles(tree, (path) => isRemoved(patterns, path.replace('nodejs/', '')));
}

function removeFiles(tree: FileTree, shouldRemove: (path: string) => boolean): void {
  for (const path of tree.keys()) {
    if (shouldRemove(path)) tree.delete(path);
  }
  dropDanglingBins(tree);
}
