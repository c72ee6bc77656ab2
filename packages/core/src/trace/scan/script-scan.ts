import { firstSegments, packageNameOf } from '../../npm/specifier.ts';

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
export interface ScriptScan {
  loads: Load[];
  /** Paths that start with `HERE`. */
  paths: string[];
  /** Strings that may name a package or a file. */
  strings: string[];
  /** Extensions, such as `.d.ts`, of files that are seldom read at run time, but that it names. */
  extensions: string[];
}

/** Code in which this is not found cannot know where it lies. */
export const MAY_LOCATE =
  /__dirname|__filename|import\.meta|createRequire|module\.(?:filename|path)\b/;
const SELDOM_READ = /\.(?:d\.[cm]?ts|[cm]?ts|md|map)$/;

/** Collects the facts that a script's strings give. `names` are the packages that they may stand for. */
export function stringFacts(names: ReadonlySet<string>) {
  const [strings, extensions] = [new Set<string>(), new Set<string>()];
  function visit(text: string): void {
    if (text.length > 200) return;
    const extension = SELDOM_READ.exec(text)?.[0];
    if (extension) extensions.add(extension);
    if (
      /^\.\.?\/.|node_modules\/./.test(text) ||
      (names.has(firstSegments(text)) && packageNameOf(text) && !text.endsWith('/'))
    )
      strings.add(text);
  }

  return { visit, found: () => ({ strings: [...strings], extensions: [...extensions] }) };
}

/** Offsets come nearly in order, so lines are counted on from the last one. */
export function positions(code: string): (offset: number) => Position {
  let [line, lineStart, next] = [1, 0, code.indexOf('\n')];
  return (offset) => {
    if (offset < lineStart) [line, lineStart, next] = [1, 0, code.indexOf('\n')];
    for (; next !== -1 && next < offset; next = code.indexOf('\n', lineStart))
      [line, lineStart] = [line + 1, next + 1];
    return { line, column: offset - lineStart + 1 };
  };
}
