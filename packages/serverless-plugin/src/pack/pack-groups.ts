import { join, resolve } from 'node:path';
import {
  formatLeftBehindLine,
  move,
  PackageSplitterError,
  packSources,
  readFolder,
  readProject,
  relativePath,
  resolveSettings,
  type Host,
  type LeftBehind,
  type Options,
  type Project,
  type Settings,
} from '@package-splitter/core';
import { selectEntryNames, type CompiledBundle } from '../compile/compile-groups.ts';
import { createSettingError } from '../config/parse-options.ts';
import { isHookedByAnotherPlugin } from '../framework/session.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';
import { webpackEntriesOf } from '../prepare/node-functions.ts';
import { STAGING_FOLDER } from '../prepare/work-folder.ts';
import { packBundle, withHostRules } from './pack-bundle.ts';
import { planGroupOptions, planServiceOptions, type GroupEntries } from './pack-options.ts';
import { readGroupRules } from './package-patterns.ts';
import { listUnshippedPackages } from './unshipped-packages.ts';

/** The pack event and its `after:`, and the zip event and its `before:`. */
const EVENTS_BETWEEN_PACK_AND_ZIP =
  /^(?:(?:after:)?webpack:package:packExternalModules|(?:before:)?webpack:package:packageModules)$/;

/** In what form artifacts are written, and where. */
type Destination = Pick<Options, 'format' | 'outDir'>;

/** Makes the artifact of each group and of the shared layer, as a zip or as a staged folder. */
export async function packGroups(
  build: Build,
  project: Project,
  compiledBundles: CompiledBundle[],
): Promise<void> {
  const { session, config, outDir, sharedLayer } = build;
  if (sharedLayer !== undefined && compiledBundles.length > 1) {
    throw createSettingError(
      'custom.packageSplitter.layer needs one compile for all functions, whose output no other plugin changes. Set compileOnce, or do without the layer.',
    );
  }
  const isStaged = needsStaging(build);
  const destination: Destination = isStaged
    ? { format: 'dir', outDir: join(outDir, STAGING_FOLDER) }
    : { format: 'zip', outDir };

  const leftBehindLists: LeftBehind[][] = [];
  const host: Host = { ...session.host, gatherLeftBehind: (list) => leftBehindLists.push(list) };

  host.progress('Packing');
  if (config.webpack === undefined) await packHandlerSources(build, project, destination, host);
  for (const compiledBundle of compiledBundles) {
    await packCompiledBundle(build, project, compiledBundle, destination, host);
  }
  if (isStaged) moveStagedFolders(build);

  // What the host logs is shown only with --verbose.
  const leftBehindLine = formatLeftBehindLine(leftBehindLists);
  if (leftBehindLine !== undefined) session.log.notice(leftBehindLine);
}

/**
 * Whether the artifacts are built as folders first, for the user, an image or another plugin to
 * see. Otherwise the zips are written straight from the project's files, which is faster.
 */
export function needsStaging({ session, groups, keepOutput }: Build): boolean {
  const hasImage = groups.some(({ functions }) => functions.some(({ config }) => config.image));
  return keepOutput || hasImage || isHookedByAnotherPlugin(session, EVENTS_BETWEEN_PACK_AND_ZIP);
}

export function readServiceProject(build: Build): Promise<Project> {
  const settings = resolveSettings(planServiceOptions(build));
  return readProject(build.serviceDir, settings, build.session.host);
}

/** Without webpack, each group is one entry that has the group's name. */
async function packHandlerSources(
  build: Build,
  project: Project,
  destination: Destination,
  host: Host,
): Promise<void> {
  const { groups } = build;
  const entries = Object.fromEntries(
    groups.map((group) => [group.name, handlerFilesOf(build, project, group)]),
  );
  const entriesByGroup = groups.map((group) => ({
    group,
    entries: [group.name],
    rules: readGroupRules(build, project, group, {}),
  }));
  await retryWithoutAwsSdk(build, project, (excludedPackages) => {
    const options = planGroupOptions(build, project, entriesByGroup, excludedPackages);
    const settings = resolveGroupSettings({ ...options, ...destination }, entriesByGroup);
    return packSources({ project, settings, host, entries });
  });
}

async function packCompiledBundle(
  build: Build,
  project: Project,
  compiledBundle: CompiledBundle,
  destination: Destination,
  host: Host,
): Promise<void> {
  const { bundle, groups, placedFiles } = compiledBundle;
  const entriesByGroup = groups.map((group) => ({
    group,
    entries: selectEntryNames(compiledBundle, group),
    rules: readGroupRules(build, project, group, { bundle, placedFiles: placedFiles?.get(group) }),
  }));
  await retryWithoutAwsSdk(build, project, (excludedPackages) => {
    const options = planGroupOptions(build, project, entriesByGroup, excludedPackages);
    const settings = resolveGroupSettings({ ...options, ...destination }, entriesByGroup);
    for (const artifact of settings.artifacts)
      build.unshippedPackages.set(artifact.name, listUnshippedPackages(project, bundle, artifact));
    return packBundle(project, bundle, settings, host);
  });
}

function resolveGroupSettings(options: Options, entriesByGroup: GroupEntries[]): Settings {
  const rulesByName = new Map(entriesByGroup.map(({ group, rules }) => [group.name, rules]));
  return withHostRules(resolveSettings(options), (name) => rulesByName.get(name)?.hostRules);
}

/** The files of a group's handlers, as paths from the project's folder. */
function handlerFilesOf({ serviceDir }: Build, project: Project, group: FunctionGroup): string[] {
  const files = Object.values(webpackEntriesOf(group.functions));
  if (files.length > 0)
    return files.map((file) => relativePath(project.dir, resolve(serviceDir, file)));
  // Google's handlers name no file, because Google loads the manifest's `main`.
  const { main } = project.manifest;
  return [typeof main === 'string' ? main : 'index.js'];
}

/**
 * The core refuses an import of a devDependency, but services count on an `aws-sdk` in
 * devDependencies being left out. So after such a refusal, `pack` runs again without that package.
 */
async function retryWithoutAwsSdk(
  { session }: Build,
  { manifest }: Project,
  pack: (excludedPackages: string[]) => Promise<void>,
): Promise<void> {
  try {
    await pack([]);
  } catch (error) {
    const isSdkDevOnly =
      manifest.devDependencies?.['aws-sdk'] && !manifest.dependencies?.['aws-sdk'];
    const isRefusal = error instanceof PackageSplitterError && error.code === 'DEV_DEPENDENCY';
    if (!isSdkDevOnly || !isRefusal) throw error;
    await pack(['aws-sdk']);
    session.host.warn({
      code: 'AWS_SDK_LEFT_OUT',
      message:
        'aws-sdk is only a devDependency, so it does not ship, and Lambda has not provided it since Node 18. Move it to dependencies, or list it in forceExclude if a layer has it.',
    });
  }
}

/** Each staged artifact replaces its group's compiled output, where other plugins look for it. */
function moveStagedFolders({ outDir, groups, checkedPaths }: Build): void {
  for (const { name, folder } of groups) {
    move(join(outDir, STAGING_FOLDER, name), join(outDir, folder));
    const { files } = readFolder(join(outDir, folder), (path) => path === 'node_modules');
    checkedPaths.set(
      name,
      files.map(([path]) => path),
    );
  }
}
