import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import { inModules, MODULES } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { isInApp } from '../file-owner.ts';
import type { TreeResolver } from '../resolve/tree-resolver.ts';
import {
  ANY,
  CERTAINTY,
  CWD,
  fixedPrefixOf,
  HERE,
  OWN_NAME,
  type PathUse,
} from '../scan/script-scan.ts';
import type { TraceState } from './trace-state.ts';

/** The parts of a glob that stand for other text. */
const WILDCARD = /\*\*\/?|[@!+*?]\([^)]*\)|\{[^}]*\}|\[[^\]]*\]|[*?]/g;
/** These folders are named to search in them, or for the PATH. */
const WHOLE_MODULES = /(?:^|\/)node_modules(?:\/\.bin)?$/;

/** Keeps what a script can read or run by a path that it builds. */
export function followPath(state: TraceState, scriptPath: string, pathUse: PathUse): void {
  const { pattern, use, isHeld = false } = pathUse;
  const path = use === 'write' ? undefined : pathInArtifact(scriptPath, pattern);
  if (path === undefined) return;
  const why: FileReason = { reason: 'asset', from: scriptPath, request: describe(pattern) };
  if (isInApp(scriptPath)) {
    // A folder of the app that is only handed on, such as a bare `__dirname`, says too little.
    const isVague = !hasFixedName(path) || (use !== 'list' && holdsScript(path, scriptPath));
    if (!isVague) keepPath(state, path, use, why);
    return;
  }
  const type = doubtAbout(path, use, scriptPath);
  if (type) state.doubts.push({ type, scriptPath, isHeld, why: { ...why, reason: 'uncertain' } });
  else keepPath(state, path, use, why);
}

/** Keeps the file, the folder or the matches of a path or a glob from the artifact's root. */
export function keepPath(
  { tree, resolver, reached }: TraceState,
  path: string,
  use: PathUse['use'],
  why: FileReason,
): void {
  if (tree.has(path)) {
    reached.keep(path, why, CERTAINTY.deferred);
  } else if (use === 'list' || !WHOLE_MODULES.test(path.replace(`/${ANY}`, ''))) {
    const { files, baseDir } = matchPath(resolver, path);
    reached.keepRuntimeFiles(files, baseDir, why);
  }
}

/** Outside node_modules, a path that does not start at the script is no concern of tracing. */
function pathInArtifact(scriptPath: string, pattern: string): string | undefined {
  if (pattern.startsWith(HERE)) {
    const relativePath = pattern.slice(1).replace(OWN_NAME, () => posix.basename(scriptPath));
    return posix.normalize(posix.dirname(scriptPath) + relativePath).replace(/\/$/, '');
  }
  const path = posix.normalize(`.${pattern.slice(1)}`);
  return inModules(path) || (path === MODULES && isInApp(scriptPath)) ? path : undefined;
}

function describe(pattern: string): string {
  return pattern
    .replace(`${HERE}/${OWN_NAME}`, '__filename')
    .replace(HERE, '__dirname')
    .replace(CWD, '.')
    .replaceAll(ANY, '*');
}

/** Tells whether a path in a package may lead to more than the files that fit it. */
function doubtAbout(
  path: string,
  use: PathUse['use'],
  scriptPath: string,
): 'file' | 'folder' | undefined {
  if (path === scriptPath) return use === 'pass' || use === 'export' ? 'file' : undefined;
  // `join(__dirname, '..', name)` may name any file of the package. Nothing outside the package is
  // kept, even if the path climbs above it.
  const staysInPackage = packageOfPath(`${path}/`) === packageOfPath(scriptPath);
  if (use === 'list' && staysInPackage) return undefined;
  return holdsScript(fixedPrefixOf(path), scriptPath) && !hasFixedEnding(path)
    ? 'folder'
    : undefined;
}

/** Finds the files for a pattern that is not itself a file, and the folder that holds them. */
function matchPath(resolver: TreeResolver, path: string): { files: string[]; baseDir: string } {
  const filesInFolder = path.includes(ANY) ? [] : resolver.match(`${path}/${ANY}`);
  if (filesInFolder.length > 0) return { files: filesInFolder, baseDir: path };
  const pattern = path.replace(WILDCARD, ANY).replaceAll(ANY + ANY, ANY);
  if (pattern.includes(ANY))
    return { files: resolver.match(pattern), baseDir: posix.dirname(fixedPrefixOf(pattern) + ANY) };
  // The path is no folder either, so it lacks its extension or is the start of a name.
  return { files: resolver.match(path + ANY), baseDir: posix.dirname(path) };
}

/** Whether `folder` is the script's own folder, or one above that. */
function holdsScript(folder: string, scriptPath: string): boolean {
  return scriptPath.startsWith(`${folder.replace(/\/$/, '')}/`);
}

/** Whether known text follows the unknown part, as in `${ANY}.json`, and so narrows the match. */
function hasFixedEnding(pattern: string): boolean {
  // `\0` is `ANY`.
  return /\0.*[^\0/]$/.test(pattern);
}

/** Whether any part of a name is known. That is not so for `.`, `..` or `${ANY}/${ANY}`. */
function hasFixedName(pattern: string): boolean {
  return /[^./]/.test(pattern.replaceAll(ANY, ''));
}
