// npm-packlist ships no types. These cover the part of it that npm-pack-list.ts uses.
declare module 'npm-packlist' {
  interface Tree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }

  /** An entry of a folder that the rules allow. */
  export interface WalkedEntry {
    entry: string;
    isSymbolicLink: boolean;
  }

  /** Given `prefix` and `workspaces`, the ignore files from the root down also apply. */
  interface WalkerOptions {
    isPackage?: true;
    prefix?: string;
    workspaces?: string[];
  }

  class Walker {
    constructor(tree: Tree, options: WalkerOptions);
    readonly tree: Tree;
    /** The folder that this walker lists. */
    readonly path: string;
    on(event: 'done', listener: (paths: string[]) => void): this;
    on(event: 'error', listener: (error: Error) => void): this;
    start(): this;
    /** Walks one of the folders in `path`. */
    walker(folder: string, options: unknown, done: () => void): void;
    walkerOpt(folder: string, options: unknown): WalkerOptions;
    onstat(walked: WalkedEntry, done: () => void): void;
  }

  const packlist: { Walker: typeof Walker };
  export default packlist;
}
