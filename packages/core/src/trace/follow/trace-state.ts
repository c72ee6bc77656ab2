import type { FileTree } from '../../model/file-tree.ts';
import type { TraceOptions } from '../../options/options.ts';
import type { ReachedFiles } from '../reached-files.ts';
import type { TreeResolver } from '../resolve/tree-resolver.ts';
import type { Load } from '../scan/script-scan.ts';

/** A load that led to no file. */
export interface UnresolvedLoad {
  /** The script that makes the load. */
  path: string;
  load: Load;
  /** How surely the load happens when an entry is loaded. */
  certainty: number;
}

export interface TraceInputs {
  tree: FileTree;
  resolver: TreeResolver;
  options: TraceOptions;
  reached: ReachedFiles;
}

/** What the rules in this folder work on. They add to `reached` and to `unresolvedLoads`. */
export interface TraceState extends TraceInputs {
  unresolvedLoads: UnresolvedLoad[];
}
