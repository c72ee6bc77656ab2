import { posix } from 'node:path';
import { brokenFile, type Source } from '../encoding/json.ts';
import { lineAt } from '../encoding/text.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { LIMITS, pastLimit } from '../errors/limits.ts';
import { isArtifactPath } from '../model/file-tree.ts';
import type { Origin } from '../npm/graph.ts';

export function lockfileSource(file: string, text: string, command: string): Source {
  const hint = `Restore the lockfile from version control, or write it anew with \`${command} install\`.`;
  return { file, text, code: 'LOCKFILE_INVALID', hint };
}

export function unsupportedVersion(
  file: string,
  version: unknown,
  supported: string,
): PackageSplitterError {
  const problem = `The lockfile's format version, ${String(version)}, is not one that Package Splitter knows.`;
  return new PackageSplitterError('LOCKFILE_UNSUPPORTED', problem, {
    file,
    hint: `Write it again with ${supported}. If yours is newer than that, update Package Splitter.`,
  });
}

/** Refuses a key that is no place in node_modules. Keys are walked upwards, and are written out again. */
export function checkPlace(source: Source, key: string, place: string): void {
  if (key.length > LIMITS.pathLength)
    throw pastLimit(source.file, `a key is longer than ${LIMITS.pathLength} characters`);
  if (isArtifactPath(place)) return;
  const at = source.text.indexOf(`${JSON.stringify(key)}:`);
  const line = at === -1 ? undefined : lineAt(source.text, at);
  throw brokenFile(source, `${JSON.stringify(key)} is not a place in node_modules`, line);
}

export function isGitUrl(url: string): boolean {
  return /^(?:git[+:@]|ssh:|github:|gitlab:|bitbucket:|gist:)|\.git(?:#|$)/.test(url);
}

/** The origin that a `file:` path names, as seen from the folder `from`. */
export function localOrigin(from: string, path: string): Origin & { path: string } {
  const slashed = path.replaceAll('\\', '/');
  const absolute = /^(?:\/|[a-z]:)/i.test(slashed);
  return {
    type: /\.(?:tgz|tar\.gz|tar)$/i.test(path) ? 'archive' : 'folder',
    path: (absolute ? slashed : posix.join(from, slashed)).replace(/(?<=.)\/$/, ''),
  };
}

/**
 * Keeps the last parse. Each app of a workspace, and each rebuild in watch mode, reads the project
 * anew and nearly always finds the same lockfile. Nothing may change what `parse` gives.
 */
export function parsedOnce<Parsed>(parse: (source: Source) => Parsed): (source: Source) => Parsed {
  let last: { text: string; parsed: Parsed } | undefined;
  return (source) => {
    if (last?.text !== source.text) last = { text: source.text, parsed: parse(source) };
    return last.parsed;
  };
}
