import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import type { TreeResolver } from '../resolve/tree-resolver.ts';
import { ANY, CERTAINTY, fixedPrefixOf, HERE } from '../scan/script-scan.ts';
import type { TraceState } from './trace-state.ts';

/** Keeps what a script can read by a path that it builds from its own location. */
export function followPath(
  { tree, resolver, reached }: TraceState,
  scriptPath: string,
  patternFromScript: string,
): void {
  const relativePattern = patternFromScript.slice(HERE.length);
  const pattern = posix.join(posix.dirname(scriptPath), relativePattern).replace(/\/$/, '');
  const request = patternFromScript.replace(HERE, '__dirname').replaceAll(ANY, '*');
  const why: FileReason = { reason: 'asset', from: scriptPath, request };
  if (tree.has(pattern)) {
    reached.keep(pattern, why, CERTAINTY.deferred);
    return;
  }

  // `join(__dirname, '..', name)` in a package may name any of its files, so keep the whole
  // package. Nothing outside the package is kept, even if the path climbs above it.
  const packageDir = packageOfPath(scriptPath);
  const isInPackage = packageDir !== '';
  if (isInPackage && startsAboveScript(pattern, scriptPath) && !hasFixedEnding(pattern)) {
    reached.keepPackage(packageDir, { ...why, reason: 'uncertain' });
    return;
  }
  // In the app's own code, such a path is matched as usual, unless it could be the whole project.
  if (!isInPackage && !hasFixedName(pattern)) return;

  const { files, baseDir } = matchPath(resolver, pattern);
  reached.keepRuntimeFiles(files, baseDir, why);
}

/** Finds the files for a pattern that is not itself a file, and the folder that holds them. */
function matchPath(resolver: TreeResolver, pattern: string): { files: string[]; baseDir: string } {
  if (pattern.includes(ANY))
    return { files: resolver.match(pattern), baseDir: posix.dirname(fixedPrefixOf(pattern) + ANY) };
  const filesInFolder = resolver.match(`${pattern}/${ANY}`);
  if (filesInFolder.length > 0) return { files: filesInFolder, baseDir: pattern };
  // The path is no folder either, so it lacks its extension or is the start of a name.
  return { files: resolver.match(pattern + ANY), baseDir: posix.dirname(pattern) };
}

/** Whether the known start of the pattern is the script's own folder, or a folder above that. */
function startsAboveScript(pattern: string, scriptPath: string): boolean {
  const folder = fixedPrefixOf(pattern).replace(/\/$/, '');
  return `${scriptPath}/`.startsWith(`${folder}/`);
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
