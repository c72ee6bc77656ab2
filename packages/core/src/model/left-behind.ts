/** Something that the project has and an artifact does not. */
export interface LeftBehind {
  /**
   * `dependency` is a production dependency, `ignored` a git-ignored file or folder, and `field` a
   * field or script of package.json. `package` and `file` are any other package, file or folder.
   */
  kind: 'dependency' | 'ignored' | 'secret' | 'link' | 'field' | 'package' | 'file';
  /** A name, or a path from the project's folder. The path of a folder ends in `/`. */
  name: string;
  /** Completes the sentence "It does not ship, because …". */
  reason: string;
  /** A sentence that says which option ships it. Most kinds have a default in the final list. */
  hint?: string | undefined;
}
