// npm-packlist ships no types. These cover the part of it that select-files.ts uses.
declare module 'npm-packlist' {
  interface Tree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }

  class Walker {
    /** Given `prefix` and `workspaces`, the ignore files from the root down also apply. */
    constructor(tree: Tree, options: { isPackage: true; prefix?: string; workspaces?: string[] });
    on(event: 'done', listener: (paths: string[]) => void): this;
    on(event: 'error', listener: (error: Error) => void): this;
    start(): this;
    /** Walks one of the package's top folders. */
    walker(folder: string, options: unknown, done: () => void): void;
  }

  const packlist: { Walker: typeof Walker };
  export default packlist;
}
