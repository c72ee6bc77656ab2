// The work of the `webpack:*` events, in the order in which they run.
import { compileGroups } from '../compile/compile-groups.ts';
import { loadWebpack } from '../compile/load-webpack.ts';
import { watchWithWebpack } from '../compile/run-webpack.ts';
import { attachArtifacts } from '../pack/attach-artifacts.ts';
import { packGroups } from '../pack/pack-groups.ts';
import { servicePrefixOf } from '../pack/package-patterns.ts';
import { zipFolders } from '../pack/zip-folders.ts';
import type { Build, BuildPurpose } from '../prepare/build.ts';
import { prepareBuild } from '../prepare/prepare-build.ts';
import { ensureBuild, ensureProject, type LifecycleState } from './state.ts';

/** A step is spawned through the framework, and not called, so that other plugins can hook it. */
export function spawnStep(
  { session }: LifecycleState,
  step: 'validate' | 'compile' | 'compile:watch' | 'package',
): Promise<void> {
  return session.serverless.pluginManager.spawn(`webpack:${step}`);
}

/** Spawns the validate step, and then the compile step unless an earlier output is to be used. */
export async function validateAndCompile(
  state: LifecycleState,
  purpose: BuildPurpose,
): Promise<Build> {
  state.purpose = purpose;
  await spawnStep(state, 'validate');
  const build = await ensureBuild(state);
  if (!build.config.skipBuild) await spawnStep(state, 'compile');
  return build;
}

export async function runValidateStep(state: LifecycleState): Promise<void> {
  state.build = await prepareBuild(state.session, state.purpose);
}

export async function runCompileStep(state: LifecycleState): Promise<void> {
  const build = await ensureBuild(state);
  const { session, onRebuild } = state;
  const [job] = build.jobs;
  if (!onRebuild || !job) {
    state.readCompiledBundles = await compileGroups(build);
    return;
  }
  const webpack = loadWebpack(build.serviceDir);
  const failure = await watchWithWebpack(session, webpack, job.config, onRebuild);
  if (!failure) return;
  // An emulator can start without the code, and loads the code once it has been corrected.
  if (state.purpose === 'serve') session.log.error(failure.message);
  else throw failure;
}

export async function runPackStep(state: LifecycleState): Promise<void> {
  const build = await ensureBuild(state);
  if (build.config.skipBuild || build.groups.length === 0) return;
  const project = await ensureProject(state, build);
  await packGroups(build, project, state.readCompiledBundles?.() ?? []);
}

export async function runZipStep(state: LifecycleState): Promise<void> {
  const build = await ensureBuild(state);
  const hasZips = build.groups.length > 0 || build.serviceLayers.length > 0;
  if (build.config.skipBuild || !hasZips) return;
  await zipFolders(build, await ensureProject(state, build));
}

export async function runAttachStep(state: LifecycleState): Promise<void> {
  const build = await ensureBuild(state);
  const packsSources = build.config.webpack === undefined && build.groups.length > 0;
  const prefix = packsSources ? servicePrefixOf(build, await ensureProject(state, build)) : '';
  await attachArtifacts(build, prefix);
}
