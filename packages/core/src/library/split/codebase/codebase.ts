import { join, resolve } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { readContent } from '../../../files/file-content.ts';
import { listProject } from '../../../files/list-project.ts';
import type { Bundle } from '../../../model/bundle.ts';
import type { ArtifactFile, FileTree } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { readOwnOutputs } from '../../../output/ownership/own-outputs.ts';
import type { Context } from '../../../project/context.ts';
import { readText, readRealFolder, relativePath } from '../../../project/disk.ts';
import { createTreeResolver, type TreeResolver } from '../../../trace/resolve/tree-resolver.ts';
import { createGuesses, type Guesses } from './guesses.ts';
import { readPartialManifest } from './partial-manifest.ts';
import { isBelow } from './paths.ts';

/** The files that packages are made of. Paths start at the repository's root, and use `/`. */
export interface Codebase {
  context: Context;
  /** The files of the project, and of each folder that has been added since. */
  tree: FileTree;
  resolver(): TreeResolver;
  projectFolder: string;
  /** Converts a path that is absolute, or relative to the project, to a path of the codebase. */
  pathOf(givenPath: string): string;
  absolute(path: string): string;
  /** Adds a folder's files to the tree, unless they are there already. */
  addFolder(dir: string): void;
  text(path: string): string;
  /** The package.json in a folder, or an empty object if the folder has none. */
  manifest(dir: string): Manifest;
  /** For each entry file that a bundler wrote, every file that the bundler says it can load. */
  bundleFilesByEntry: Map<string, string[]>;
  /** The absolute paths of the source files that a bundler says went into a file. */
  bundledSourcesOf(path: string): string[];
  guesses: Guesses;
  /** What patterns, folders and `include` have skipped. It may still ship for another reason. */
  leftBehind: LeftBehind[];
  leaveBehind(cause: keyof typeof SKIPS, path: string): void;
}

const SKIPS = {
  secret: { kind: 'secret', reason: 'it may hold credentials' },
  ignored: { kind: 'ignored', reason: 'git ignores it' },
  moved: { kind: 'file', reason: 'the package has no place for it where the code looks' },
} as const;

/** A bundle, with its folder as a path of the codebase. */
interface BundlerOutput {
  bundle: Bundle;
  dir: string;
}

export function openCodebase(context: Context, bundles: Bundle[]): Codebase {
  const { project } = context;
  const pathOf = (givenPath: string): string =>
    relativePath(project.root, resolve(project.dir, givenPath));
  const absolute = (path: string): string => resolve(project.root, path);
  const outputs = bundles.map((bundle) => ({ bundle, dir: pathOf(readRealFolder(bundle.dir)) }));
  const tree: FileTree = new Map();
  const addedFolders: string[] = [];
  let resolver: TreeResolver | undefined;

  const leftBehind: LeftBehind[] = [];
  const codebase: Omit<Codebase, 'guesses'> = {
    context,
    tree,
    resolver() {
      resolver ??= createTreeResolver(tree);
      return resolver;
    },
    projectFolder: pathOf('.'),
    pathOf,
    absolute,
    addFolder(dir) {
      if (addedFolders.some((addedFolder) => isListedWith(addedFolder, dir))) return;
      addedFolders.push(dir);
      for (const [path, file] of listProject(absolute(dir), readOwnOutputs(context))) {
        // An empty package.json marks a package, but the resolver needs valid JSON.
        const validFile = isEmptyManifest(path, file) ? { content: '{}' } : file;
        tree.set(dir === '.' ? path : `${dir}/${path}`, validFile);
      }
      // The resolver remembers its answers, which the new files may change.
      resolver = undefined;
    },
    text: memoize((path) => readTextOf(tree.get(path))),
    manifest: memoize((dir) => readPartialManifest(join(absolute(dir), 'package.json'))),
    bundleFilesByEntry: groupFilesByEntry(outputs),
    bundledSourcesOf: (path) => findBundledSources(outputs, path),
    leftBehind,
    leaveBehind(cause, path) {
      leftBehind.push({ ...SKIPS[cause], name: relativePath(project.dir, absolute(path)) });
    },
  };
  codebase.addFolder(codebase.projectFolder);
  return { ...codebase, guesses: createGuesses(codebase) };
}

/** Whether listing `listedFolder` also lists `dir`. A listing does not enter node_modules. */
function isListedWith(listedFolder: string, dir: string): boolean {
  return listedFolder === dir || (isBelow(listedFolder, dir) && !dir.includes('node_modules'));
}

function isEmptyManifest(path: string, file: ArtifactFile): boolean {
  return path.endsWith('package.json') && 'source' in file && readText(file.source)?.trim() === '';
}

function readTextOf(file: ArtifactFile | undefined): string {
  return file && !('link' in file) ? readContent(file).toString() : '';
}

function groupFilesByEntry(outputs: BundlerOutput[]): Map<string, string[]> {
  const filesByEntry = new Map<string, string[]>();
  for (const { bundle, dir } of outputs) {
    for (const entry of bundle.entries) {
      const paths = entry.files.map((file) => `${dir}/${file}`);
      filesByEntry.set(`${dir}/${entry.file}`, paths);
    }
  }
  return filesByEntry;
}

function findBundledSources(outputs: BundlerOutput[], path: string): string[] {
  return outputs
    .filter(({ dir }) => isBelow(dir, path))
    .flatMap(({ bundle, dir }) => bundle.origins?.(path.slice(dir.length + 1)) ?? []);
}
