import type { Project } from '@package-splitter/core';
import type { CompiledBundle } from '../compile/compile-groups.ts';
import type { Session } from '../framework/session.ts';
import { readServiceProject } from '../pack/pack-groups.ts';
import type { Build, BuildPurpose } from '../prepare/build.ts';
import { prepareBuild } from '../prepare/prepare-build.ts';

/** What the hooks of one run pass on to each other, since the framework gives them no arguments. */
export interface LifecycleState {
  readonly session: Session;
  purpose: BuildPurpose;
  /** Set by the validate step. */
  build?: Build;
  project?: Project;
  /** Set by the compile step, unless that step watches. */
  readCompiledBundles?: () => CompiledBundle[];
  /** Set if the compile step is to watch. It is called after each successful rebuild. */
  onRebuild?: () => Promise<void>;
  /** Set from the first local invocation on. It returns the process to the service's folder. */
  leaveOutputFolder?: () => void;
  /** Whether the first local invocation has ended, and now keeps the process alive. */
  isWaitingForChanges?: boolean;
}

/** Another plugin may spawn a later step without the validate step, so any step may prepare. */
export async function ensureBuild(state: LifecycleState): Promise<Build> {
  state.build ??= await prepareBuild(state.session, state.purpose);
  return state.build;
}

export async function ensureProject(state: LifecycleState, build: Build): Promise<Project> {
  state.project ??= await readServiceProject(build);
  return state.project;
}
