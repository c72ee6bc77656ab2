import { existsSync, realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { Configuration } from 'webpack';
import { ARTIFACTS_RECORD, isRecord, PackageSplitterError } from '@package-splitter/core';
import { createSettingError } from '../config/parse-options.ts';
import { readServiceConfig } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';
import type { Service } from '../framework/types.ts';
import { withLib, type Lib } from '../lib.ts';
import { zipFilesOf, type Build, type BuildPurpose } from './build.ts';
import { planCompileJobs } from './compile-jobs.ts';
import { planFunctionGroups } from './function-groups.ts';
import { readNodeFunctions, webpackEntriesOf, type NodeFunction } from './node-functions.ts';
import { readServiceLayers } from './service-layers.ts';
import { readWebpackConfig } from './webpack-config.ts';
import { claimWorkFolder, SHARED_COMPILE_FOLDER, STAGING_FOLDER } from './work-folder.ts';

/** Reads and checks the service, fills `lib`, and makes the output folder ready. */
export async function prepareBuild(session: Session, purpose: BuildPurpose): Promise<Build> {
  const { serverless, options } = session;
  const { service } = serverless;
  const serviceDir = realpathSync(serverless.serviceDir);
  const config = readServiceConfig(session);
  const isLocal = purpose === 'invoke' || purpose === 'serve';
  const functions = readNodeFunctions(session, config, { isLocal });
  const groups = planFunctionGroups(service, functions, { allTogether: purpose === 'serve' });

  const webpackConfig = await withLib(describeForLib(session, functions, isLocal), () =>
    config.webpack ? readWebpackConfig(serviceDir, config.webpack) : undefined,
  );
  if (webpackConfig && !isLocal) checkHandlersAreInside(webpackConfig, functions);
  const outDir = resolve(serviceDir, options.out ?? defaultOutDirOf(webpackConfig));
  const mode = { individually: service.package.individually, compileOnce: config.compileOnce };
  const jobs = webpackConfig ? planCompileJobs(webpackConfig, groups, outDir, mode) : [];

  // `deploy function` cannot update a layer, so its zip holds all that the function needs.
  const packsLayers = !isLocal && !options.function;
  const sharedLayer = packsLayers && groups.length > 0 ? config.options.layer?.name : undefined;
  if (sharedLayer !== undefined) checkSharedLayer(service, sharedLayer);
  const serviceLayers = packsLayers && !webpackConfig ? readServiceLayers(service, serviceDir) : [];

  const build: Build = {
    session,
    config,
    serviceDir,
    outDir,
    groups,
    jobs,
    sharedLayer,
    serviceLayers,
    keepOutput: purpose === 'keep' || config.keepOutput || config.skipBuild,
    checkedPaths: new Map(),
    unshippedPackages: new Map(),
    attachedHandlers: new Map(),
  };
  prepareOutDir(build, isLocal);
  return build;
}

function describeForLib(
  { serverless, options }: Session,
  functions: NodeFunction[],
  isLocal: boolean,
): Lib {
  return { entries: webpackEntriesOf(functions), options, serverless, webpack: { isLocal } };
}

/** webpack would write such an entry beside its output folder, and so into no zip. */
function checkHandlersAreInside({ entry }: Configuration, functions: NodeFunction[]): void {
  const entryNames = isRecord(entry) ? Object.keys(entry) : [];
  const outsideNames = entryNames.filter((name) => posix.normalize(name).startsWith('../'));
  const outsider = functions.find((candidate) =>
    outsideNames.includes(candidate.entry?.name ?? ''),
  );
  if (!outsider) return;
  const problem = `The handler of ${outsider.key} lies outside the service, where no zip can hold it.`;
  throw new PackageSplitterError('HANDLER_NOT_FOUND', problem, {
    file: outsider.entry?.file,
    hint: "Name a file inside the service's folder. That file may pass on the export of the one outside.",
  });
}

function defaultOutDirOf(webpackConfig: Configuration | undefined): string {
  if (!webpackConfig) return '.serverless/package-splitter';
  return webpackConfig.output?.path ?? '.webpack';
}

function checkSharedLayer(service: Service, name: string): void {
  const where = 'custom.packageSplitter.layer';
  if (service.provider.name !== 'aws') throw createSettingError(`${where} is for AWS alone.`);
  if (!/^[\w-]+$/.test(name))
    throw createSettingError(`${where}.name may hold only letters, digits, "-" and "_".`);
  if (service.layers?.[name]?.path !== undefined) {
    throw createSettingError(
      `${where}.name is "${name}", but layers.${name} has a path of its own.`,
    );
  }
}

/** Claims the names that the build will write, or checks that an earlier build has written them. */
function prepareOutDir(build: Build, isLocal: boolean): void {
  const { session, config, outDir, groups } = build;
  const folders = groups.map(({ folder }) => folder);
  const zipFiles = zipFilesOf(build);
  if (new Set(zipFiles).size < zipFiles.length) {
    throw createSettingError(
      'A layer has the name of a function or of the service, so their zips would be one file.',
    );
  }
  if (config.skipBuild) {
    checkEarlierOutput(outDir, isLocal ? folders : zipFiles);
    return;
  }
  const names = [...folders, ...zipFiles, SHARED_COMPILE_FOLDER, STAGING_FOLDER, ARTIFACTS_RECORD];
  claimWorkFolder(outDir, names, session.host);
}

function checkEarlierOutput(outDir: string, names: string[]): void {
  const missingPath = names.map((name) => join(outDir, name)).find((path) => !existsSync(path));
  if (missingPath === undefined) return;
  throw new PackageSplitterError('FILE_NOT_FOUND', 'There is no earlier output to use.', {
    file: missingPath,
    hint: 'Run `serverless webpack` first, or leave out noBuild and --skip-build.',
  });
}
