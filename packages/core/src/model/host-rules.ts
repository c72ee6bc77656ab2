import type { FileTree } from './file-tree.ts';

/**
 * How firmly a file is to be removed:
 * - `if-unused`: it stays if any code can load or read it.
 * - `unless-start-up`: it stays only if the artifact would not start without it.
 */
export type Removal = 'if-unused' | 'unless-start-up';

/** A function that a host will start from an artifact. */
export interface HostedEntry {
  /** The name of its entry in a bundle. */
  name: string | undefined;
  /** Its source file, from the project's folder. */
  source: string | undefined;
  node: { version?: number | undefined; options?: string | undefined };
  /** One of Lambda's own runtimes starts it, with Lambda's flags. */
  isLambdaRuntime: boolean;
}

/** What a host, such as the Serverless Framework, decides of one artifact beside the options. */
export interface HostRules {
  /** The folder of the project that the code takes for its working folder. */
  workingDir: string;
  /**
   * Files to add, whose scripts are followed as those of `include` are. Unlike those, they give way
   * to the bundle's files and to generated ones.
   */
  files: FileTree;
  /** Says whether a path is to be removed. It is unset if none is. */
  removalOf: ((path: string) => Removal | undefined) | undefined;
  /** The functions that run from it. Each may have a Node of its own, which no option could say. */
  entries: HostedEntry[];
}
