import { AsyncSeriesHook } from 'tapable';
import type { FileTree } from '../model/file-tree.ts';
import type { ArtifactInfo, Plan } from '../model/plan.ts';

/** A run of the package manager. */
export interface Install {
  /** The temporary folder in which the package manager runs. */
  dir: string;
  /** The plans of the artifacts that get their packages from this install. */
  plans: Plan[];
}

/** A finished artifact. */
export interface Artifact extends ArtifactInfo {
  /** The folder or archive that the artifact was written to. */
  path: string;
  plan: Plan;
}

/** The points in a build at which a plugin can act. Each is a tapable hook. */
export interface Hooks {
  /**
   * Runs when an artifact has been planned, before anything is written. Changes to `plan.manifest`
   * take effect.
   */
  readonly plan: AsyncSeriesHook<[Plan]>;
  /** Runs before the package manager does, when the manifest and the lockfile are in `dir`. */
  readonly beforeInstall: AsyncSeriesHook<[Install]>;
  /** Runs after the package manager. Changes to the packages in `dir` reach the artifact. */
  readonly afterInstall: AsyncSeriesHook<[Install]>;
  /** Runs when an artifact's files are complete. A plugin can add, move, rewrite or drop files. */
  readonly files: AsyncSeriesHook<[FileTree, Plan]>;
  /** Runs when the artifact has been written. */
  readonly done: AsyncSeriesHook<[Artifact]>;
}

export interface Plugin {
  /** Taps the hooks that the plugin needs. */
  apply(hooks: Hooks): void;
}

/** Creates a set of hooks, and lets each plugin tap them. */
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
