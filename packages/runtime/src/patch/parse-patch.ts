import { parsePatch as parseUnifiedDiff, type StructuredPatch } from 'diff';
import type { TextChange } from './hunks.ts';

/** What a patch does to one file. The paths are relative to the package. */
export interface FileDiff extends TextChange {
  kind: 'new' | 'deleted' | 'changed' | 'renamed' | 'copied';
  source: string;
  /** Differs from `source` if the file is renamed or copied. */
  target: string;
  /** `undefined` if the patch leaves the file's mode alone. */
  executable: boolean | undefined;
}

/** The package that a patch is for. */
export interface PatchedPackage {
  name: string;
  /** Yarn 2 and later apply their own patches a little differently from the other tools. */
  isLockedByYarn: boolean;
}

const NO_FILE = '/dev/null';
const OWNER_MAY_EXECUTE = 0o100;
/** patch-package looks for a hunk up to this many lines from where its header puts it. */
const PATCH_PACKAGE_REACH = 20;
/** Up to three unchanged lines follow a change, and an editor may trim those that are blank. */
const BLANK_CONTEXT = '\n'.repeat(3);
/** A blank, unchanged line of a CRLF file, from which an editor has trimmed the leading space. */
const LONE_CARRIAGE_RETURN = /(?<=\n)\r(?=\n)/g;

/**
 * Parses a git patch or a plain unified diff. Refuses a binary change, and one outside the package.
 */
export function parsePatch(patch: string, pkg: PatchedPackage): FileDiff[] {
  if (/^GIT binary patch/m.test(patch)) throw new Error('it changes a binary file');
  const isCrlfCheckout = hasOnlyCrlfEndings(patch);
  const text = isCrlfCheckout ? patch.replaceAll('\r\n', '\n') : patch;
  return parseSections(text.replace(LONE_CARRIAGE_RETURN, '') + BLANK_CONTEXT)
    .filter(({ isGit, newFileName, hunks }) => isGit || newFileName || hunks.length > 0)
    .map((section) => toFileDiff(section, pkg, isCrlfCheckout));
}

/** A checkout on Windows gives every line of a patch a carriage return, even its headers. */
function hasOnlyCrlfEndings(patch: string): boolean {
  const hasCrlfHeader = /^(?:diff --git|\+\+\+) .*\r\n/m.test(patch);
  const bareLineFeed = /(?<!\r)\n/;
  return hasCrlfHeader && !bareLineFeed.test(patch);
}

function parseSections(text: string): StructuredPatch[] {
  try {
    return parseUnifiedDiff(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    throw new Error(`it is cut short or damaged (${detail})`, { cause: error });
  }
}

function toFileDiff(
  section: StructuredPatch,
  { name: packageName, isLockedByYarn }: PatchedPackage,
  isCrlfCheckout: boolean,
): FileDiff {
  const { oldFileName = '', newFileName = '', newMode, hunks } = section;
  const kind = kindOf(section);
  // Only these two kinds have two paths. Bun writes a new file's old path from the disk's root.
  const targetName = kind === 'deleted' ? oldFileName : newFileName;
  const sourceName = kind === 'renamed' || kind === 'copied' ? oldFileName : targetName;
  const target = toPackagePath(targetName, packageName);
  if (section.isBinary && kind !== 'deleted') throw new Error(`the change to ${target} is binary`);
  const isForPatchPackage = /^(?:[ab]\/)?node_modules\//.test(targetName);
  const diff: FileDiff = {
    kind,
    source: toPackagePath(sourceName, packageName),
    target,
    executable: newMode === undefined ? undefined : isExecutableMode(newMode),
    hunks,
    reach: isForPatchPackage ? PATCH_PACKAGE_REACH : Infinity,
    takesFileEndings: isCrlfCheckout,
  };
  return isLockedByYarn && !isForPatchPackage ? asYarnAppliesIt(diff) : diff;
}

/** Yarn drops a patch's carriage returns, and never changes the mode of an existing file. */
function asYarnAppliesIt(diff: FileDiff): FileDiff {
  return {
    ...diff,
    executable: diff.kind === 'new' ? diff.executable : undefined,
    hunks: diff.hunks.map((hunk) => ({
      ...hunk,
      lines: hunk.lines.map((line) => line.replace(/\r$/, '')),
    })),
    takesFileEndings: false,
  };
}

function kindOf(section: StructuredPatch): FileDiff['kind'] {
  if (section.isDelete || section.newFileName === NO_FILE) return 'deleted';
  if (section.isCreate || section.oldFileName === NO_FILE) return 'new';
  if (section.isRename) return 'renamed';
  return section.isCopy ? 'copied' : 'changed';
}

function isExecutableMode(octalMode: string): boolean {
  return (Number.parseInt(octalMode, 8) & OWNER_MAY_EXECUTE) !== 0;
}

/** The paths of patch-package start at the project. Those of other tools start at the package. */
function toPackagePath(headerPath: string, packageName: string): string {
  const fullPath = headerPath.replace(/^[ab]\//, '').trimEnd();
  const path = fullPath.split(`node_modules/${packageName}/`).at(-1) ?? fullPath;
  if (isInsidePackage(path)) return path;
  throw new Error(`the change to ${fullPath || 'a file'} is not inside the package`);
}

function isInsidePackage(path: string): boolean {
  const segments = path.split(/[\\/]/);
  const isEmptyOrAbsolute = segments[0] === '';
  return !isEmptyOrAbsolute && !segments.includes('..');
}
