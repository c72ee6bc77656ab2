declare module 'npm-packlist' {
  interface Tree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }

  class Walker {
    /** With `prefix` and `workspaces`, the ignore files between the two apply as well. */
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
