import { AsyncSeriesHook } from 'tapable';
import type { FileTree } from '../model/file-tree.ts';
import type { ArtifactInfo, Plan } from '../model/plan.ts';

/** A run of the package manager. */
export interface Install {
  /** The temporary folder that it runs in. */
  dir: string;
  /** The artifacts that it serves. */
  plans: Plan[];
}

/** A finished artifact. */
export interface Artifact extends ArtifactInfo {
  /** Where it was written. */
  path: string;
  plan: Plan;
}

export interface Hooks {
  /** An artifact is planned and nothing is written yet. Changes to `plan.manifest` take effect. */
  readonly plan: AsyncSeriesHook<[Plan]>;
  /** The manifest and lockfile are in `dir`, and the package manager is about to run. */
  readonly beforeInstall: AsyncSeriesHook<[Install]>;
  /** The package manager has run. Changes to the packages in `dir` reach the artifact. */
  readonly afterInstall: AsyncSeriesHook<[Install]>;
  /** The last word on an artifact's files: add, move, rewrite or drop them. */
  readonly files: AsyncSeriesHook<[FileTree, Plan]>;
  readonly done: AsyncSeriesHook<[Artifact]>;
}

export interface Plugin {
  apply(hooks: Hooks): void;
}

export function createHooks(plugins: readonly Plugin[]): Hooks {
  const hooks: Hooks = {
    plan: new AsyncSeriesHook(['plan']),
    beforeInstall: new AsyncSeriesHook(['install']),
    afterInstall: new AsyncSeriesHook(['install']),
    files: new AsyncSeriesHook(['files', 'plan']),
    done: new AsyncSeriesHook(['artifact']),
  };
  for (const plugin of plugins) plugin.apply(hooks);
  return hooks;
}
