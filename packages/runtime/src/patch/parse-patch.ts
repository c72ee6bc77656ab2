/** What a patch does to one file. The paths are relative to the package. */
export interface FileDiff {
  kind: 'new' | 'deleted' | 'changed';
  source: string;
  /** Differs from `source` if the file is renamed. */
  target: string;
  /** The text of each hunk, without its opening `@@ `. */
  hunks: string[];
}

const GIT_HEADER = /^diff --git /m;
/** The `--- old` and `+++ new` lines of a plain unified diff. A tab and a date may follow. */
const PLAIN_HEADERS = /^--- ([^\t\n]+).*\n\+\+\+ ([^\t\n]+).*$/gm;
/** The `a/old b/new` of a git header. Git puts quotes around a path with unusual characters. */
const GIT_PATHS = /^"?a\/(.+?)"? "?b\/(.+?)"?$/m;
/** A run of bytes in octal, such as `\303\251`, or else an escaped quote or backslash. */
const GIT_ESCAPES = /(?:\\[0-3][0-7]{2})+|\\(["\\])/g;
const NO_FILE = '/dev/null';

/** Splits a git patch or a plain unified diff into one section for each file. */
export function splitPatch(patch: string): { sections: string[]; isCrlfCheckout: boolean } {
  const isCrlfCheckout = hasOnlyCrlfEndings(patch);
  const text = isCrlfCheckout ? patch.replaceAll('\r\n', '\n') : patch;
  const gitPatch = GIT_HEADER.test(text) ? text : convertToGitHeaders(text);
  return { sections: gitPatch.split(GIT_HEADER).slice(1), isCrlfCheckout };
}

/** Parses a section from `splitPatch`. Refuses a binary change, and one outside the package. */
export function parseFileDiff(section: string, packageName: string): FileDiff {
  const [header = '', ...hunks] = section.split(/^@@ /m);
  const [, oldPath, newPath] = GIT_PATHS.exec(header) ?? [];
  const source = toPackagePath(oldPath ?? '', packageName);
  const target = toPackagePath(newPath ?? '', packageName);
  const isBinary = /^(?:GIT binary|Binary files)/m.test(header);
  if (isBinary || !isInsidePackage(source) || !isInsidePackage(target)) {
    throw new Error(`the change to ${newPath ?? 'a file'} is binary, or not inside the package`);
  }
  return { kind: kindOf(header), source, target, hunks };
}

/** A checkout on Windows gives every line of a patch a carriage return, even its headers. */
function hasOnlyCrlfEndings(patch: string): boolean {
  const hasCrlfHeader = /^(?:diff --git|\+\+\+) .*\r\n/m.test(patch);
  const bareLineFeed = /(?<!\r)\n/;
  return hasCrlfHeader && !bareLineFeed.test(patch);
}

function convertToGitHeaders(plainDiff: string): string {
  return plainDiff.replace(PLAIN_HEADERS, (_headers, oldPath: string, newPath: string) => {
    const path = (newPath === NO_FILE ? oldPath : newPath).replace(/^[ab]\//, '');
    const header = `diff --git a/${path} b/${path}`;
    if (oldPath === NO_FILE) return `${header}\nnew file`;
    if (newPath === NO_FILE) return `${header}\ndeleted file`;
    return header;
  });
}

function kindOf(header: string): FileDiff['kind'] {
  if (/^deleted file/m.test(header)) return 'deleted';
  return /^new file/m.test(header) ? 'new' : 'changed';
}

/** The paths of patch-package start at the project. Those of other tools start at the package. */
function toPackagePath(headerPath: string, packageName: string): string {
  const path = unescapeGitPath(headerPath).trimEnd();
  return path.split(`node_modules/${packageName}/`).at(-1) ?? path;
}

/** Git writes the bytes of a character that is not ASCII in octal. */
function unescapeGitPath(path: string): string {
  return path.replace(GIT_ESCAPES, (escapes, escapedCharacter?: string) => {
    if (escapedCharacter !== undefined) return escapedCharacter;
    const octalBytes = escapes.split('\\').slice(1);
    return Buffer.from(octalBytes.map((octal) => Number.parseInt(octal, 8))).toString();
  });
}

function isInsidePackage(path: string): boolean {
  const segments = path.split(/[\\/]/);
  const isEmptyOrAbsolute = segments[0] === '';
  return !isEmptyOrAbsolute && !segments.includes('..');
}
