import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ARTIFACTS_RECORD, PackageSplitterError } from '@package-splitter/core';
import { planCompileJobs, type CompileJob } from './compile-jobs.ts';
import { readHandlers } from './node-functions.ts';
import type { Session } from '../framework/session.ts';
import { lib } from '../lib.ts';
import { readOwnLayers, type OwnLayer } from '../pack/service-layers.ts';
import { invalidSetting } from '../config/parse-options.ts';
import { readServiceConfig, type ServiceConfig } from '../config/service-config.ts';
import { entriesOf, planUnits, type Unit } from './function-groups.ts';
import { readWebpackConfig } from './webpack-config.ts';
import { claimWorkFolder, COMPILED, STAGED } from './work-folder.ts';

/** `serve` is for an emulator that loads every function from one folder. */
export type Purpose = 'package' | 'keep' | 'invoke' | 'serve';

/** What one command is to build. */
export interface Build {
  session: Session;
  config: ServiceConfig;
  serviceDir: string;
  outDir: string;
  units: Unit[];
  /** None for a service without webpack. */
  jobs: CompileJob[];
  /** The name of the layer that this build makes from its functions' packages. */
  layer: string | undefined;
  ownLayers: OwnLayer[];
  keepOutput: boolean;
}

/** Reads and checks the service, fills `lib`, and clears the way for the output. */
export async function prepareBuild(session: Session, purpose: Purpose): Promise<Build> {
  const { serverless, options, host } = session;
  const { service } = serverless;
  const serviceDir = realpathSync(serverless.serviceDir);
  const config = readServiceConfig(session);
  const local = purpose === 'invoke' || purpose === 'serve';
  const handlers = readHandlers(session, config, local);
  const units = planUnits(service, handlers, purpose === 'serve');
  Object.assign(lib, { entries: entriesOf(handlers), options, serverless });
  lib.webpack.isLocal = local;

  const webpack = config.webpack && (await readWebpackConfig(serviceDir, config.webpack));
  const usual = webpack ? (webpack.output?.path ?? '.webpack') : '.serverless/package-splitter';
  const outDir = resolve(serviceDir, options.out ?? usual);
  const mode = { individually: service.package.individually, compileOnce: config.compileOnce };
  const jobs = webpack ? planCompileJobs(webpack, units, outDir, mode) : [];
  // `deploy function` cannot update a layer, so its zip holds all that the function needs.
  const whole = !local && !options.function;
  const layer = whole && units.length > 0 ? config.options.layer?.name : undefined;
  if (layer !== undefined) checkLayer(session, layer);
  const ownLayers = whole && !webpack ? readOwnLayers(service, serviceDir) : [];
  const build = { session, config, serviceDir, outDir, units, jobs, layer, ownLayers };

  const [folders, zips] = [units.map(({ folder }) => folder), zipsOf(build)];
  if (new Set(zips).size < zips.length)
    throw invalidSetting(
      'A layer has the name of a function or of the service, so their zips would be one file.',
    );
  if (config.skipBuild) checkBuilt(outDir, local ? folders : zips);
  else claimWorkFolder(outDir, [...folders, ...zips, COMPILED, STAGED, ARTIFACTS_RECORD], host);
  return { ...build, keepOutput: purpose === 'keep' || config.keepOutput || config.skipBuild };
}

export function zipsOf({ units, layer, ownLayers }: Omit<Build, 'keepOutput'>): string[] {
  const names = [...units, ...ownLayers].map(({ name }) => name);
  return [...names, ...(layer === undefined ? [] : [layer])].map((name) => `${name}.zip`);
}

/** Whether another plugin hooks one of these events of ours. */
export function isHooked({ session }: Build, events: RegExp): boolean {
  return Object.entries(session.serverless.pluginManager.hooks).some(
    // On an event itself, as opposed to before or after it, one hook is ours.
    ([event, hooks = []]) =>
      events.test(event) && hooks.length > (event.startsWith('webpack:') ? 1 : 0),
  );
}

function checkLayer({ serverless: { service } }: Session, name: string): void {
  const where = 'custom.packageSplitter.layer';
  if (service.provider.name !== 'aws') throw invalidSetting(`${where} is for AWS alone.`);
  if (!/^[\w-]+$/.test(name))
    throw invalidSetting(`${where}.name may hold only letters, digits, "-" and "_".`);
  if (service.layers?.[name]?.path !== undefined)
    throw invalidSetting(`${where}.name is "${name}", but layers.${name} has a path of its own.`);
}

function checkBuilt(outDir: string, names: string[]): void {
  const file = names.map((name) => join(outDir, name)).find((path) => !existsSync(path));
  if (file === undefined) return;
  throw new PackageSplitterError('FILE_NOT_FOUND', 'There is no earlier output to use.', {
    file,
    hint: 'Run `serverless webpack` first, or leave out noBuild and --skip-build.',
  });
}
