import type { FileTree } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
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

/** Something in a script that may lead to files, although the code does not show to which. */
export interface Doubt {
  /**
   * - `load`: it loads a request that cannot be worked out.
   * - `folder`: it has a path into its package that may go on in any way.
   * - `file`: it hands its own path to other code, which may look beside it.
   * - `peer`: a string in it is the name of a peer, or else a plain word.
   */
  type: 'load' | 'folder' | 'file' | 'peer';
  scriptPath: string;
  why: FileReason;
  /** The known ending of the request for `load`, and the name for `peer`. */
  text: string;
}

export interface TraceInputs {
  tree: FileTree;
  resolver: TreeResolver;
  options: TraceOptions;
  reached: ReachedFiles;
}

/** What the rules in this folder work on. They add to `reached` and to the fields below. */
export interface TraceState extends TraceInputs {
  unresolvedLoads: UnresolvedLoad[];
  /** The doubts that have not been settled yet. */
  doubts: Doubt[];
  /** The folders of the packages that load something by an unknown name, and where they do. */
  hosts: Map<string, FileReason>;
  /** The folders of the packages that can start a process or a worker. */
  starters: Set<string>;
}
