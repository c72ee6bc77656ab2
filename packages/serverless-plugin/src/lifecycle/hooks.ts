import { usesWebpack } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';
import { listNodeFunctions } from '../prepare/node-functions.ts';
import { clearWorkFolder } from '../prepare/work-folder.ts';
import { verifyFunctions } from '../verify/verify-functions.ts';
import { divideFunctions } from './divide-functions.ts';
import { compileForEmulator, prepareLocalInvocation, waitForChanges } from './run-locally.ts';
import type { LifecycleState } from './state.ts';
import {
  runAttachStep,
  runCompileStep,
  runPackStep,
  runValidateStep,
  runZipStep,
  spawnStep,
  validateAndCompile,
} from './steps.ts';

const WORK_BY_EVENT: Record<string, (state: LifecycleState) => unknown> = {
  initialize: ({ session }) => divideFunctions(session),

  // The commands, each of which spawns the steps that it needs.
  'before:package:createDeploymentArtifacts': (state) => packageService(state, 'package'),
  'after:package:createDeploymentArtifacts': cleanUp,
  'after:package:finalize': verifyDeployment,
  'before:deploy:function:packageFunction': (state) => packageService(state, 'package'),
  'after:deploy:function:packageFunction': cleanUp,
  'before:deploy:function:deploy': verifyDeployment,
  'webpack:webpack': packageAndKeepOutput,
  'before:offline:start': compileForOffline,
  'before:offline:start:init': compileForOffline,
  'before:step-functions-offline:start': (state) =>
    compileForEmulator(state, { settingsKey: 'stepFunctionsOffline', watch: false }),
  'before:invoke:local:invoke': prepareLocalInvocation,
  'after:invoke:local:invoke': waitForChanges,

  // The steps.
  'webpack:validate:validate': runValidateStep,
  'webpack:compile:compile': runCompileStep,
  'webpack:package:packExternalModules': runPackStep,
  'webpack:package:packageModules': runZipStep,
  'webpack:package:copyExistingArtifacts': runAttachStep,
};

/** The plugin's hooks, by the name of their event. */
export function defineHooks(session: Session): Record<string, () => Promise<void>> {
  const state: LifecycleState = { session, purpose: 'package' };
  const hooks: Record<string, () => Promise<void>> = {};
  for (const [event, work] of Object.entries(WORK_BY_EVENT)) {
    hooks[event] = () => session.runHook(() => work(state));
  }
  return hooks;
}

async function packageService(state: LifecycleState, purpose: 'package' | 'keep'): Promise<void> {
  if (!hasAnythingToPackage(state.session)) return;
  await validateAndCompile(state, purpose);
  await spawnStep(state, 'package');
}

function hasAnythingToPackage(session: Session): boolean {
  if (listNodeFunctions(session).length > 0) return true;
  // A whole service without webpack may still have layers for us to pack.
  return !session.options.function && !usesWebpack(session);
}

async function packageAndKeepOutput(state: LifecycleState): Promise<void> {
  await packageService(state, 'keep');
  const { session, build } = state;
  session.log.notice(build ? `Packed into ${build.outDir}` : 'No function runs on Node.');
}

function compileForOffline(state: LifecycleState): Promise<void> {
  const watch = !state.session.options['webpack-no-watch'];
  return compileForEmulator(state, { settingsKey: 'serverless-offline', watch });
}

async function verifyDeployment({ build }: LifecycleState): Promise<void> {
  if (build) await verifyFunctions(build);
}

function cleanUp({ build }: LifecycleState): void {
  if (build && !build.keepOutput) clearWorkFolder(build.outDir);
}
