import { renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  PackageSplitterError,
  packSources,
  readProject,
  relativePath,
  resolveSettings,
  type Options,
  type Project,
} from '@package-splitter/core';
import { isHooked, type Build } from '../prepare/prepare-build.ts';
import { entryNames, type Compiled } from '../compile/compile-groups.ts';
import { invalidSetting } from '../config/parse-options.ts';
import { packBundle } from './pack-bundle.ts';
import { sharedOptions, unitOptions } from './pack-options.ts';
import { entriesOf, type Unit } from '../prepare/function-groups.ts';
import { remove, STAGED } from '../prepare/work-folder.ts';

/** Zips are written straight from the project's files, unless something is to see them as folders. */
export function isStaged(build: Build): boolean {
  const between =
    /^(?:(?:after:)?webpack:package:packExternal|(?:before:)?webpack:package:package)Modules$/;
  const hasImage = build.units.some(({ handlers }) => handlers.some(({ config }) => config.image));
  return build.keepOutput || hasImage || isHooked(build, between);
}

export function readServiceProject(build: Build): Promise<Project> {
  return readProject(build.serviceDir, resolveSettings(sharedOptions(build)), build.session.host);
}

/** Makes each unit's artifact, and the layer's: as a zip, or as a folder if the build is staged. */
export async function packUnits(build: Build, project: Project, compiled: Compiled[]) {
  const { session, outDir, units, layer } = build;
  const { host } = session;
  if (layer !== undefined && compiled.length > 1) {
    throw invalidSetting(
      'custom.packageSplitter.layer needs one compile for all functions, whose output no other plugin changes. Set compileOnce, or do without the layer.',
    );
  }
  const staged = isStaged(build);
  const place: Options = staged
    ? { format: 'dir', outDir: join(outDir, STAGED) }
    : { format: 'zip', outDir };
  const optionsFor = (some: Unit[], entries: (unit: Unit) => string[], leftOut: string[]) => {
    const selected = some.map((unit) => ({ ...unit, entries: entries(unit) }));
    return { ...unitOptions(build, project, selected, leftOut), ...place };
  };

  host.progress('Packing');
  if (build.config.webpack === undefined) {
    const entries = Object.fromEntries(
      units.map((one) => [one.name, filesOf(build, project, one)]),
    );
    await sparingAwsSdk(build, project, (leftOut) => {
      const settings = resolveSettings(optionsFor(units, ({ name }) => [name], leftOut));
      return packSources({ project, settings, host, entries });
    });
  }
  for (const one of compiled) {
    await sparingAwsSdk(build, project, (leftOut) => {
      const options = optionsFor(one.units, (unit) => entryNames(one, unit), leftOut);
      return packBundle(project, one.bundle, options, host);
    });
  }
  if (!staged) return;
  for (const { name, folder } of units) {
    remove(join(outDir, folder));
    renameSync(join(outDir, STAGED, name), join(outDir, folder));
  }
}

function filesOf({ serviceDir }: Build, project: Project, { handlers }: Unit): string[] {
  const files = Object.values(entriesOf(handlers));
  // Google loads the manifest's `main`.
  const { main } = project.manifest;
  if (files.length === 0) return [typeof main === 'string' ? main : 'index.js'];
  return files.map((file) => relativePath(project.dir, resolve(serviceDir, file)));
}

/** Services count on an `aws-sdk` in devDependencies being left out, where the core would refuse. */
async function sparingAwsSdk(
  { session }: Build,
  { manifest }: Project,
  pack: (leftOut: string[]) => Promise<void>,
): Promise<void> {
  try {
    await pack([]);
  } catch (error) {
    const isDev = manifest.devDependencies?.['aws-sdk'] && !manifest.dependencies?.['aws-sdk'];
    if (!isDev || !(error instanceof PackageSplitterError) || error.code !== 'DEV_DEPENDENCY')
      throw error;
    await pack(['aws-sdk']);
    session.host.warn({
      code: 'AWS_SDK_LEFT_OUT',
      message:
        'aws-sdk is only a devDependency, so it does not ship, and Lambda has not provided it since Node 18. Move it to dependencies, or list it in forceExclude if a layer has it.',
    });
  }
}
