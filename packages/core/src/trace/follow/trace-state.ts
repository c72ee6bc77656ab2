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

interface Source {
  scriptPath: string;
  why: FileReason;
}

/** A script loads a request that cannot be worked out, or the host of a plugin does. */
export interface LoadDoubt extends Source {
  type: 'load' | 'plugin';
  /** The text that the request is known to end in. */
  ending: string;
}

/** A script has a path in its package that may go on in any way, or hands its own path on. */
export interface PathDoubt extends Source {
  type: 'folder' | 'file';
  /** See `PathUse`. */
  isHeld: boolean;
}

/** A string is the name of a package, or else a plain word. */
export interface NameDoubt extends Source {
  type: 'name';
  name: string;
}

/** Something in a script that may lead to files, although the code does not show to which. */
export type Doubt = LoadDoubt | PathDoubt | NameDoubt;

export interface TraceInputs {
  tree: FileTree;
  resolver: TreeResolver;
  options: TraceOptions;
  reached: ReachedFiles;
}

/** What the rules in this folder work on. They add to `reached` and to the fields below. */
export interface TraceState extends TraceInputs {
  unresolvedLoads: UnresolvedLoad[];
  doubts: Doubt[];
  /** The folders of the packages that load something by an unknown name, and where they do. */
  hosts: Map<string, FileReason>;
  /** The folders of the packages that can start a process or a worker. */
  starters: Set<string>;
}
