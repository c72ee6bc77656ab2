/** In a pattern, any text. */
export const ANY = '\0';
/** At the start of a pattern, the folder of the file that it stands in. */
export const HERE = '\u0001';

/** How surely a load happens when its file is loaded. */
export const CERTAINTY = { guarded: 0, deferred: 1, always: 2 } as const;

export interface Position {
  line: number;
  column: number;
}

export interface Load extends Position {
  /** A request, which may hold `ANY` or start with `HERE`. */
  pattern: string;
  /** `either` where the code only resolves it, or hands it to something that may load it. */
  by: 'require' | 'import' | 'either';
  certainty: number;
  /** The code takes the path, and may read whatever lies near it. */
  locates?: boolean;
  /** The code itself, where the request is not plain text. */
  code?: string;
}

/** What one script can load or read. It does not depend on where the script lies. */
export interface Facts {
  loads: Load[];
  /** Paths that start with `HERE`. */
  paths: string[];
  /** Strings that may name a package or a file. */
  strings: string[];
  /** Extensions, such as `.d.ts`, of files that are seldom read at run time, but that it names. */
  extensions: string[];
}
