// Makes `invoke local`, and emulators such as serverless-offline, run the compiled code.
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { parseRecord } from '../config/parse-options.ts';
import { usesWebpack } from '../config/service-config.ts';
import type { Build } from '../prepare/build.ts';
import { listNodeFunctions } from '../prepare/node-functions.ts';
import { SERVICE_FOLDER } from '../prepare/work-folder.ts';
import { ensureBuild, type LifecycleState } from './state.ts';
import { spawnStep, validateAndCompile } from './steps.ts';

/** Runs before each local invocation. Only the first call compiles, or starts to watch. */
export async function prepareLocalInvocation(state: LifecycleState): Promise<void> {
  const { session } = state;
  const isFirstInvocation = !state.leaveOutputFolder;
  if (isFirstInvocation) {
    // With Docker the framework runs `package`, and invokes the zip.
    if (session.options.docker) return;
    if (!usesWebpack(session) || listNodeFunctions(session).length === 0) return;
    if (session.options.watch) state.onRebuild = () => invokeAgain(state);
    await validateAndCompile(state, 'invoke');
  }
  const build = await ensureBuild(state);
  if (build.groups.length > 0) state.leaveOutputFolder = enterOutputFolder(build);
}

/** Runs after each local invocation. With `--watch`, the first call never ends. */
export async function waitForChanges(state: LifecycleState): Promise<void> {
  const isWatching = state.onRebuild !== undefined && !state.build?.config.skipBuild;
  if (!isWatching || state.isWaitingForChanges) return;
  state.isWaitingForChanges = true;
  // webpack's loaders look for their settings from the working folder.
  state.leaveOutputFolder?.();
  state.session.log.notice('Watching for changes.');
  await new Promise(() => {});
}

/** Compiles every function into one folder, for the emulator that `custom[settingsKey]` sets up. */
export async function compileForEmulator(
  state: LifecycleState,
  { settingsKey, watch }: { settingsKey: string; watch: boolean },
): Promise<void> {
  const { session } = state;
  if (!usesWebpack(session)) return;
  session.serverless.service.package.individually = false;
  if (watch) state.onRebuild = () => spawnStep(state, 'compile:watch');
  const build = await validateAndCompile(state, 'serve');
  setEmulatorLocation(build, settingsKey);
}

async function invokeAgain(state: LifecycleState): Promise<void> {
  await spawnStep(state, 'compile:watch');
  try {
    await state.session.serverless.pluginManager.spawn('invoke:local');
  } finally {
    state.leaveOutputFolder?.();
  }
}

/** Makes `invoke local` load the compiled function. Returns a function that undoes the change. */
function enterOutputFolder({ session: { serverless }, outDir, groups }: Build): () => void {
  const dir = join(outDir, groups[0]?.folder ?? SERVICE_FOLDER);
  const previousWorkingDir = process.cwd();
  const previousServiceDir = serverless.serviceDir;
  clearRequireCache(dir);
  serverless.serviceDir = dir;
  // On Lambda a relative path starts at the function's folder.
  process.chdir(dir);
  return () => {
    serverless.serviceDir = previousServiceDir;
    process.chdir(previousWorkingDir);
  };
}

function clearRequireCache(dir: string): void {
  const { cache } = createRequire(import.meta.url);
  for (const file of Object.keys(cache)) {
    if (file.startsWith(dir + sep)) delete cache[file];
  }
}

/** Points the emulator at the output, unless the user has given it a location. */
function setEmulatorLocation({ session, serviceDir, outDir }: Build, settingsKey: string): void {
  const { service } = session.serverless;
  const settings = parseRecord(`custom.${settingsKey}`, service.custom?.[settingsKey]);
  if (session.options.location || settings.location) return;
  const location = relative(serviceDir, join(outDir, SERVICE_FOLDER));
  service.custom ??= {};
  service.custom[settingsKey] = { ...settings, location };
}
