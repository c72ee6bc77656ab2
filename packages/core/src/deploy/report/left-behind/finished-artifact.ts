import type { Bundle } from '../../../model/bundle.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import type { Plan } from '../../../model/plan.ts';
import type { Context } from '../../../project/context.ts';

/** An artifact whose files are final. */
export interface FinishedArtifact {
  context: Context;
  plan: Plan;
  bundle: Bundle;
  collected: {
    tree: FileTree;
    /** The files that tracing found no use for. */
    unreached: string[];
    /** What earlier steps skipped. A later step may have shipped it after all. */
    leftBehind: LeftBehind[];
  };
  /** The layer's node_modules, in which the artifact finds some of its packages. */
  layerModules?: FileTree | undefined;
  /** `tree` has no node_modules because nothing was installed, so the plan must stand in for it. */
  isForecast?: boolean;
}
