declare module 'npm-packlist' {
  interface Tree {
    path: string;
    package: Record<string, unknown>;
    isProjectRoot: boolean;
    edgesOut: Map<string, never>;
  }

  /** With `prefix` and `workspaces`, the ignore files between the two apply as well. */
  export default function packlist(
    tree: Tree,
    options?: { prefix?: string; workspaces?: string[] },
  ): Promise<string[]>;
}
