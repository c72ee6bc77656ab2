import type { Project } from '@package-splitter/core';
import { attachArtifacts } from '../pack/attach-artifacts.ts';
import { prepareBuild, type Build, type Purpose } from '../prepare/prepare-build.ts';
import { compileUnits, type Compiled } from '../compile/compile-groups.ts';
import { watch } from '../compile/run-webpack.ts';
import { nodeFunctions } from '../prepare/node-functions.ts';
import type { Session } from '../framework/session.ts';
import { servicePrefix } from '../pack/pack-options.ts';
import { packUnits, readServiceProject } from '../pack/pack-groups.ts';
import { enterOutput, setLocation } from './run-locally.ts';
import { readServiceConfig } from '../config/service-config.ts';
import { loadWebpack } from '../prepare/webpack-config.ts';
import { clearWorkFolder } from '../prepare/work-folder.ts';
import { zipFolders } from '../pack/zip-folders.ts';

/** The work for each event. Ours are spawned, not called, so that other plugins can hook them. */
export function defineHooks(session: Session): Record<string, () => unknown> {
  const { serverless } = session;
  const spawn = (step: string) => serverless.pluginManager.spawn(`webpack:${step}`);
  let purpose: Purpose = 'package';
  let prepared: Build | undefined;
  let project: Project | undefined;
  let readCompiled = (): Compiled[] => [];
  /** Set while watching. */
  let onRebuild: (() => Promise<void>) | undefined;
  /** Set from the first local invocation on. */
  let leaveOutput: (() => void) | undefined;
  let invoked = false;

  // Another plugin may spawn a later step by itself.
  const current = async (): Promise<Build> => (prepared ??= await prepareBuild(session, purpose));
  const projectOf = async (build: Build) => (project ??= await readServiceProject(build));
  const bundles = (): boolean => readServiceConfig(session).webpack !== undefined;

  async function compileFor(next: Purpose): Promise<Build> {
    purpose = next;
    await spawn('validate');
    const build = await current();
    if (!build.config.skipBuild) await spawn('compile');
    return build;
  }

  async function pack(next: Purpose): Promise<void> {
    if (nodeFunctions(session).length === 0 && (session.options.function || bundles())) return;
    await compileFor(next);
    await spawn('package');
  }

  async function serve(settingsKey: string, watching: boolean): Promise<void> {
    if (!bundles()) return;
    serverless.service.package.individually = false;
    if (watching) onRebuild = () => spawn('compile:watch');
    setLocation(await compileFor('serve'), settingsKey);
  }
  const offline = () => serve('serverless-offline', !session.options['webpack-no-watch']);

  function cleanUp(): void {
    if (prepared && !prepared.keepOutput) clearWorkFolder(prepared.outDir);
  }

  return {
    'before:package:createDeploymentArtifacts': () => pack('package'),
    'after:package:createDeploymentArtifacts': cleanUp,
    'before:deploy:function:packageFunction': () => pack('package'),
    'after:deploy:function:packageFunction': cleanUp,
    async 'webpack:webpack'() {
      await pack('keep');
      session.log.notice(prepared ? `Packed into ${prepared.outDir}` : 'No function runs on Node.');
    },
    'before:offline:start': offline,
    'before:offline:start:init': offline,
    'before:step-functions-offline:start': () => serve('stepFunctionsOffline', false),

    async 'before:invoke:local:invoke'() {
      if (!leaveOutput) {
        // With Docker the framework runs `package`, and invokes the zip.
        if (session.options.docker || !bundles() || nodeFunctions(session).length === 0) return;
        if (session.options.watch) {
          onRebuild = async () => {
            await spawn('compile:watch');
            await serverless.pluginManager.spawn('invoke:local').finally(() => leaveOutput?.());
          };
        }
        await compileFor('invoke');
      }
      const build = await current();
      if (build.units.length > 0) leaveOutput = enterOutput(build);
    },
    async 'after:invoke:local:invoke'() {
      if (!onRebuild || invoked || prepared?.config.skipBuild) return;
      invoked = true;
      // Loaders look for their settings from the working folder.
      leaveOutput?.();
      session.log.notice('Watching for changes.');
      await new Promise(() => {});
    },

    async 'webpack:validate:validate'() {
      prepared = await prepareBuild(session, purpose);
    },
    async 'webpack:compile:compile'() {
      const build = await current();
      const [job] = build.jobs;
      if (onRebuild && job) {
        const failure = await watch(session, loadWebpack(build.serviceDir), job.config, onRebuild);
        // An emulator can start without the code, and loads it once it is mended.
        if (failure && purpose !== 'serve') throw failure;
        if (failure) session.log.error(failure.message);
      } else readCompiled = await compileUnits(build);
    },
    async 'webpack:package:packExternalModules'() {
      const build = await current();
      if (!build.config.skipBuild && build.units.length > 0)
        await packUnits(build, await projectOf(build), readCompiled());
    },
    async 'webpack:package:packageModules'() {
      const build = await current();
      if (!build.config.skipBuild && build.units.length + build.ownLayers.length > 0)
        await zipFolders(build, await projectOf(build));
    },
    async 'webpack:package:copyExistingArtifacts'() {
      const build = await current();
      const isMoved = build.config.webpack === undefined && build.units.length > 0;
      attachArtifacts(build, isMoved ? servicePrefix(build, await projectOf(build)) : '');
    },
  };
}
