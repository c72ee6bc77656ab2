import { join, resolve } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { contentOf } from '../../../files/file-content.ts';
import { listProject } from '../../../files/list-project.ts';
import type { Bundle } from '../../../model/bundle.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { readOwnOutputs } from '../../../output/ownership/own-outputs.ts';
import type { Context } from '../../../project/context.ts';
import { readText, realFolder, relativePath } from '../../../project/disk.ts';
import { createTreeResolver, type TreeResolver } from '../../../trace/resolve/tree-resolver.ts';
import { readPartialManifest } from './partial-manifest.ts';
import { isBelow } from './paths.ts';

/** The files that packages are made of, by their paths from the repository's root. */
export interface Codebase {
  context: Context;
  tree: FileTree;
  resolver(): TreeResolver;
  /** The project's folder. */
  home: string;
  /** The path of a file or folder that is named from the project's folder, or absolutely. */
  pathOf(given: string): string;
  absolute(path: string): string;
  /** Adds a folder's files to the tree. */
  list(dir: string): void;
  text(path: string): string;
  /** The package.json in a folder; empty where there is none. */
  manifest(dir: string): Manifest;
  /** For each entry file that a bundler wrote, all that it says that entry can load. */
  companions: Map<string, string[]>;
  /** The source files that a bundler says went into a file. */
  origins(path: string): string[];
}

export function openCodebase(context: Context, bundles: Bundle[]): Codebase {
  const { root, dir: projectDir } = context.project;
  const tree: FileTree = new Map();
  const listed: string[] = [];
  let resolver: TreeResolver | undefined;
  const pathOf = (given: string): string => relativePath(root, resolve(projectDir, given));
  const absolute = (path: string): string => resolve(root, path);
  const built = bundles.map((bundle) => ({ bundle, dir: pathOf(realFolder(bundle.dir)) }));
  const codebase: Codebase = {
    context,
    tree,
    resolver: () => (resolver ??= createTreeResolver(tree)),
    home: pathOf('.'),
    pathOf,
    absolute,
    list(dir) {
      const covered = (one: string): boolean =>
        one === dir || (isBelow(one, dir) && !dir.includes('node_modules'));
      if (listed.some(covered)) return;
      listed.push(dir);
      for (const [path, file] of listProject(absolute(dir), readOwnOutputs(context))) {
        // An empty package.json marks a package, but is no JSON to the resolver.
        const isMark =
          path.endsWith('package.json') && 'source' in file && readText(file.source)?.trim() === '';
        tree.set(dir === '.' ? path : `${dir}/${path}`, isMark ? { content: '{}' } : file);
      }
      resolver = undefined;
    },
    text: memoize((path) => {
      const file = tree.get(path);
      return file && !('link' in file) ? contentOf(file).toString() : '';
    }),
    manifest: memoize((dir) => readPartialManifest(join(absolute(dir), 'package.json'))),
    companions: new Map(
      built.flatMap(({ bundle, dir }) =>
        bundle.entries.map(
          ({ file, files }) => [`${dir}/${file}`, files.map((one) => `${dir}/${one}`)] as const,
        ),
      ),
    ),
    origins: (path) =>
      built.flatMap(
        ({ bundle, dir }) =>
          (isBelow(dir, path) && bundle.origins?.(path.slice(dir.length + 1))) || [],
      ),
  };
  codebase.list(codebase.home);
  return codebase;
}
