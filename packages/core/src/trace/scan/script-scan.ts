// A pattern is a string that is only partly known before the code runs. Control characters mark
// the unknown parts: `join(__dirname, name + '.js')` has the pattern `${HERE}/${ANY}.js`.

/** In a pattern, this stands for any text. */
export const ANY = '\0';
/** At the start of a pattern, this stands for the folder of the script. */
export const HERE = '\u0001';
/** This stands for the script's own file name, so `__filename` is `${HERE}/${OWN_NAME}`. */
export const OWN_NAME = '\u0002';
/** At the start of a pattern, this stands for the working folder. */
export const CWD = '\u0003';

/** The text of a pattern before its first `ANY`, or all of the text if there is none. */
export function fixedPrefixOf(pattern: string): string {
  return pattern.split(ANY, 1)[0] ?? '';
}

/** How surely a load happens when its script is loaded. A higher number is more certain. */
export const CERTAINTY = {
  /** The code copes with a failure, as in a `try`, or this may not be a load at all. */
  guarded: 0,
  /** The load is in a function or a branch, which may never run. */
  deferred: 1,
  always: 2,
} as const;

/** A place in a script. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Load extends Position {
  /** The request, which may hold `ANY` or start with `HERE` or `CWD`. */
  pattern: string;
  /** This is `either` where the code only resolves the request, or hands it to another function. */
  by: 'require' | 'import' | 'either';
  certainty: number;
  /** The code takes the file's path, as `require.resolve` does, and may read the files near it. */
  locates?: boolean;
  /** The source code of the load. It is set where the pattern holds `ANY` or `CWD`. */
  code?: string;
  /** The load is in a branch that plainly runs only outside production. */
  development?: true;
}

/** A path that a script builds, and what the script does with it. */
export interface PathUse extends Position {
  /** This starts with `HERE`, `CWD` or `ANY`. The characters of a glob stay in it as text. */
  pattern: string;
  /**
   * - `read`: it goes to a function that fails without the file.
   * - `list`: it goes to a function that lists, globs or serves a folder.
   * - `check`: the code only asks whether it exists.
   * - `write`: it is written, made or removed.
   * - `run`: it is started as a process or a worker, or is an argument of one.
   * - `export`: other scripts can get at it.
   * - `pass`: it is used in any other way.
   * - `mention`: only its form or a name suggests that it is a path.
   */
  use: 'read' | 'list' | 'check' | 'write' | 'run' | 'pass' | 'export' | 'mention';
  certainty: number;
  /** Wherever the script has this path, it only puts it in a variable or calls a method of it. */
  isHeld?: boolean;
}

/**
 * What one script can load or read. A scan does not depend on where the script lies. Scans are
 * cached on disk, so raise `SCAN_VERSION` in scan-cache.ts after a change to this shape.
 */
export interface ScriptScan {
  loads: Load[];
  paths: PathUse[];
  /** The script's strings that may name a package or a file. */
  strings: string[];
  /** The names of the programs that the app's code starts: `prisma` for `exec('npx prisma')`. */
  commands: string[];
  /** The extensions that the script names, out of those seldom read at run time, like `.d.ts`. */
  extensions: string[];
  /** It has a word such as `export` where a statement can start, if only in a string. */
  mayBeModule?: true;
}

/** What a scan has to know about the package that a script belongs to. */
export interface ScriptOwner {
  /** The packages that the script's strings may stand for. */
  all: ReadonlySet<string>;
  /** The script is the app's own code, in which every string that looks like a path counts. */
  isApp: boolean;
}

/**
 * Creates a function that turns an offset in `code` into a line and column. Offsets are asked for
 * nearly in order, so the function counts lines onward from the previous offset.
 */
export function createPositionFinder(code: string): (offset: number) => Position {
  let line = 1;
  let lineStart = 0;
  let lineEnd = code.indexOf('\n');
  return (offset) => {
    if (offset < lineStart) {
      line = 1;
      lineStart = 0;
      lineEnd = code.indexOf('\n');
    }
    while (lineEnd !== -1 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf('\n', lineStart);
    }
    return { line, column: offset - lineStart + 1 };
  };
}
