// What a watched command and the build that runs it tell each other, through two files.

/** Holds the `WatchSettings`, beside the watcher's script. */
export const SETTINGS_FILE = 'settings.json';
/** Has one JSON line for each `RunEvent`, beside the watcher's script. */
export const LOG_FILE = 'log.jsonl';

export interface WatchSettings {
  /** The folder that holds the copy of the artifact and of its layer. */
  sandbox: string;
  /** The folders of the project, which the code has no reason to touch. */
  projectDirs: string[];
  /** The variable by which the build knows the command's processes, when it has to end them. */
  marker: string;
}

/**
 * `require` and `import` are loads that failed. `read` and `check` name a path that was missing,
 * `write` a missing folder, and `run` a missing program. `list` is any listing of a folder, and
 * `reach` any use of a path in the project.
 */
export const ACTIONS = [
  'require',
  'import',
  'read',
  'check',
  'write',
  'run',
  'list',
  'reach',
] as const;

export type Action = (typeof ACTIONS)[number];

export interface RunEvent {
  action: Action;
  /** The request of a load, the name of a program, or else an absolute path. */
  subject: string;
  /** The absolute path of the file that asked, where that is known. */
  from?: string | undefined;
  line?: number | undefined;
  /** The path was given as a relative one, so it starts at the working folder. */
  isRelative?: boolean | undefined;
  /** The `paths` option of `require.resolve`. */
  paths?: string[] | undefined;
  /** The glob that a listing matches. */
  pattern?: string | undefined;
}
