import { join } from 'node:path';
import { lazy, memoize } from '../control/memoize.ts';
import { isFromOtherLockfile, ownKeyOf } from '../lockfile/joined/joined-keys.ts';
import type { Manager } from '../lockfile/lockfile.ts';
import { MODULES } from '../model/file-tree.ts';
import type { PlannedPackage } from '../npm/graph.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import { isWithin, readText } from './disk.ts';
import { installDirOf } from './installed-tree.ts';
import type { Project } from './project.ts';

/** The file in node_modules in which each manager records its last install. Bun has none. */
const STATE_FILES: Partial<Record<Manager, string>> = {
  npm: '.package-lock.json',
  'yarn-classic': '.yarn-integrity',
  'yarn-berry': '.yarn-state.yml',
  pnpm: '.pnpm/lock.yaml',
};

/** How npm and pnpm identify a package. */
const SHA512_HASH = /sha512-[\w+/=]+/;
/** How Yarn 1 identifies a package: a quoted URL, taken without its `#hash`. */
const QUOTED_URL = /(?<=")https?:[^"#]+/;
/** How later Yarns identify a package: a quoted resolution, such as `"ms@npm:2.1.3"`. */
const QUOTED_RESOLUTION = /(?<=")[^"\s]+@npm:[^"]+/;
const SOURCE_ID = new RegExp(
  [SHA512_HASH, QUOTED_URL, QUOTED_RESOLUTION].map((pattern) => pattern.source).join('|'),
  'g',
);

/** A manager's state file. It is searched as text, and each index is built on first use. */
interface InstallState {
  text: string;
  /** Every hash, URL and resolution in the file. */
  sourceIds(): Set<string>;
  /** The lines that start with a quote. In .yarn-state.yml, each of them names a package. */
  quotedLines(): string[];
}

/**
 * Returns a function that tells whether the package in `dir` was installed from the source that the
 * lockfile gives, according to the manager's state file. It returns `undefined` if that file cannot
 * tell. A name and a version are not enough: a fork or another commit can have the same ones.
 */
export function createInstallSourceChecker({
  root,
  lockedBy,
  lockfilePath,
}: Project): (pkg: PlannedPackage, dir?: string) => boolean | undefined {
  const stateIn = memoize((installDir: string) => readInstallState(installDir, lockedBy));
  return (pkg, dir = root) => {
    if (lockfilePath === undefined || pkg.origin.type === 'folder') return true;
    // A package with a lockfile of its own has a state file of its own too.
    const installDir = installDirOf(root, dir);
    const isApart = isFromOtherLockfile(pkg.source) || !isWithin(root, installDir);
    const mayHaveOwn = installDir !== root && (isApart || lockedBy === 'pnpm');
    const ownState = mayHaveOwn ? stateIn(installDir) : undefined;
    const state = isApart ? ownState : (ownState ?? stateIn(root));
    if (state === undefined) return pkg.origin.type === 'registry' ? true : undefined;
    return isSourceRecorded({ ...pkg, source: ownKeyOf(pkg.source) }, state, lockedBy);
  };
}

function readInstallState(root: string, manager: Manager): InstallState | undefined {
  const stateFile = STATE_FILES[manager];
  if (stateFile === undefined) return undefined;
  const text = readText(join(root, MODULES, stateFile));
  if (text === undefined) return undefined;
  return {
    text,
    sourceIds: lazy(() => new Set(text.match(SOURCE_ID))),
    quotedLines: lazy(() => text.match(/^".*/gm) ?? []),
  };
}

function isSourceRecorded(pkg: PlannedPackage, state: InstallState, manager: Manager): boolean {
  if (pkg.patches && !isPatchRecorded(pkg, state)) return false;
  if (pkg.origin.type === 'git') {
    const commit = pkg.origin.url.replace(/.*#|&path:.*/g, '');
    return state.text.includes(commit);
  }
  if (manager === 'yarn-berry') return isRecordedByYarnBerry(pkg, state);
  if (manager === 'yarn-classic') return isRecordedByYarnClassic(pkg, state);
  return isIntegrityRecorded(pkg, state);
}

/** The key of a patched package holds `patch_hash=…` under pnpm, and `hash=…` under Yarn. */
function isPatchRecorded({ source }: PlannedPackage, state: InstallState): boolean {
  const patchHash = /(?:patch_)?hash=\w+/.exec(source)?.[0];
  return patchHash === undefined || state.text.includes(patchHash);
}

function isRecordedByYarnBerry({ source }: PlannedPackage, state: InstallState): boolean {
  // Yarn records a package that has peers as `name@virtual:…#reference`. One with a built-in patch
  // has its whole resolution inside the patch's, with the delimiters escaped.
  const { name, spec: reference } = splitDescriptor(source);
  const patchedSource = `patch:${source.replace(/[%:#]/g, encodeURIComponent)}#`;
  const isRecord = (line: string): boolean =>
    line.startsWith(`"${source}"`) ||
    (line.startsWith(`"${name}@virtual:`) && line.includes(`#${reference}"`)) ||
    (line.includes(patchedSource) && line.includes('builtin<'));
  return state.sourceIds().has(source) || state.quotedLines().some(isRecord);
}

function isRecordedByYarnClassic(pkg: PlannedPackage, state: InstallState): boolean {
  const { origin, integrity = '' } = pkg;
  if ('url' in origin) return origin.url === undefined || state.sourceIds().has(origin.url);
  // A local tarball has no URL, but Yarn 1 records its SHA-1 in hexadecimal.
  if (!integrity.startsWith('sha1-')) return true;
  const sha1 = Buffer.from(integrity.slice('sha1-'.length), 'base64').toString('hex');
  return state.text.includes(sha1);
}

function isIntegrityRecorded({ integrity = '' }: PlannedPackage, state: InstallState): boolean {
  if (!integrity.startsWith('sha512-')) return true;
  // An integrity may list several hashes, with spaces between them.
  const firstHash = integrity.replace(/ .*/, '');
  return state.sourceIds().has(firstHash);
}
