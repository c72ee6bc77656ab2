import { existsSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import {
  copy,
  inParallel,
  readFolder,
  readFolderSignature,
  type Bundle,
  type FileTree,
} from '@package-splitter/core';
import { isHookedByAnotherPlugin } from '../framework/session.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';
import { webpackEntriesOf } from '../prepare/node-functions.ts';
import { loadWebpack } from './load-webpack.ts';
import { compileWithWebpack } from './run-webpack.ts';

/** The compile and pack events, with their `before:` and `after:`. */
const EVENTS_AROUND_COMPILED_OUTPUT = /webpack:(?:compile:compile|package:packExternalModules)$/;

/** A bundle, and the groups whose zips are made from it. */
export interface CompiledBundle {
  bundle: Bundle;
  groups: FunctionGroup[];
  /** What webpack's plugins have written into a group's own folder, beside a shared bundle. */
  placedFiles?: Map<FunctionGroup, FileTree>;
}

/**
 * Runs the build's compile jobs. Other plugins may change the output before it is packed, so this
 * returns a function that gives the bundles as they are when it is called.
 */
export async function compileGroups(build: Build): Promise<() => CompiledBundle[]> {
  const { session, jobs, config, serviceDir, outDir } = build;
  if (jobs.length === 0) return () => [];
  const webpack = loadWebpack(serviceDir);
  session.host.progress('Compiling with webpack');
  const limit = config.options.concurrency ?? availableParallelism();
  const compiledBundles = await inParallel(jobs, limit, async (job) => ({
    bundle: await compileWithWebpack(session, webpack, job.config),
    groups: job.groups,
  }));

  const shared = compiledBundles.find(({ groups }) => groups.length > 1);
  if (!shared) return () => compiledBundles.map(relistFiles);
  const sharedBundle = addPlacedFiles(build, relistFiles(shared));
  if (isHookedByAnotherPlugin(session, EVENTS_AROUND_COMPILED_OUTPUT))
    return copyToGroupFolders(sharedBundle, outDir);
  return () => [relistFiles(sharedBundle)];
}

/** A config gives files to one function by copying them to `.webpack/<function>`. */
function addPlacedFiles(
  { outDir, jobs }: Build,
  { bundle, groups }: CompiledBundle,
): CompiledBundle {
  const placedFiles = new Map<FunctionGroup, FileTree>();
  const sources = new Set<string>();
  for (const group of groups) {
    const dir = join(outDir, group.folder);
    const files = existsSync(dir) ? readFolder(dir).files : [];
    placedFiles.set(group, new Map(files));
    for (const [path] of files) sources.add(join(dir, path));
  }
  const context = jobs[0]?.config.context ?? '';
  const leftBehind = (bundle.leftBehind ?? []).filter(
    ({ name }) => !sources.has(resolve(context, name)),
  );
  return { bundle: { ...bundle, leftBehind }, groups, placedFiles };
}

/** The names of the bundle's entries that go in a group's zip. */
export function selectEntryNames(
  { bundle, groups }: CompiledBundle,
  group: FunctionGroup,
): string[] {
  const allNames = bundle.entries.map(({ name }) => name);
  if (groups.length === 1) return allNames;
  const groupNames = handlerEntryNamesOf(group);
  if (group.isIndividual) {
    // A config with entries of its own need not name them after the handlers.
    const hasEntryForHandler = groupNames.every((name) => allNames.includes(name));
    return hasEntryForHandler ? groupNames : allNames;
  }
  // The service's zip gets every entry, except those that only individual functions use.
  const individualNames = groups
    .filter((sibling) => sibling !== group)
    .flatMap(handlerEntryNamesOf);
  return allNames.filter((name) => groupNames.includes(name) || !individualNames.includes(name));
}

function handlerEntryNamesOf({ functions }: FunctionGroup): string[] {
  return Object.keys(webpackEntriesOf(functions));
}

/**
 * Other plugins look for each function's output in a folder of its own, and may change it there. So
 * each group gets a copy of its part of a shared bundle. The function returned gives the copies if
 * any of them has changed, and otherwise the shared bundle.
 */
function copyToGroupFolders(sharedBundle: CompiledBundle, outDir: string): () => CompiledBundle[] {
  const copies = sharedBundle.groups.map((group) =>
    copyGroupFiles(sharedBundle, group, join(outDir, group.folder)),
  );
  const readSignature = (): string =>
    copies.map(({ bundle }) => readFolderSignature(bundle.dir)).join();
  const originalSignature = readSignature();
  return () => (readSignature() === originalSignature ? [sharedBundle] : copies.map(relistFiles));
}

/** Copies the files of the group's entries, and the files that belong to no entry. */
function copyGroupFiles(
  sharedBundle: CompiledBundle,
  group: FunctionGroup,
  dir: string,
): CompiledBundle {
  const { bundle } = sharedBundle;
  const entryNames = selectEntryNames(sharedBundle, group);
  const entries = bundle.entries.filter(({ name }) => entryNames.includes(name));
  const filesOfGroup = new Set(entries.flatMap(({ files }) => files));
  const filesOfAnyEntry = new Set(bundle.entries.flatMap(({ files }) => files));
  mkdirSync(dir, { recursive: true });
  for (const file of bundle.files) {
    if (filesOfGroup.has(file) || !filesOfAnyEntry.has(file))
      copy(join(bundle.dir, file), join(dir, file));
  }
  return { bundle: { ...bundle, dir, entries }, groups: [group] };
}

/**
 * Lists a bundle's files anew from the disk, because plugins of webpack and of the framework write
 * files that the compilation does not know of.
 */
function relistFiles(compiled: CompiledBundle): CompiledBundle {
  const { bundle } = compiled;
  const files = readFolder(bundle.dir)
    .files.filter(([, file]) => !('link' in file))
    .map(([path]) => path);
  return { ...compiled, bundle: { ...bundle, files } };
}
