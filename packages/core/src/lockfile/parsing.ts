import { brokenFile, type Source } from '../encoding/json.ts';
import { lineAt } from '../encoding/text.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { LIMITS, pastLimit } from '../errors/limits.ts';
import { isArtifactPath } from '../model/file-tree.ts';

/** `command` is the package manager's program, which the hint of each parse error names. */
export function createLockfileSource(file: string, text: string, command: string): Source {
  const hint = `Restore the lockfile from version control, or write it anew with \`${command} install\`.`;
  return { file, text, code: 'LOCKFILE_INVALID', hint };
}

/**
 * Makes `parse` reuse its last result while the text stays the same. Each app of a workspace, and
 * each rebuild in watch mode, reads the project again and nearly always finds the same lockfile.
 * The result is shared, so callers must not change it.
 */
export function cacheLastParse<Document>(
  parse: (source: Source) => Document,
): (source: Source) => Document {
  let lastParse: { text: string; document: Document } | undefined;
  return (source) => {
    if (lastParse?.text !== source.text) lastParse = { text: source.text, document: parse(source) };
    return lastParse.document;
  };
}

/** `supportedReleases` names releases of the package manager, such as `npm 5 to 11`. */
export function createUnsupportedVersionError(
  file: string,
  version: unknown,
  supportedReleases: string,
): PackageSplitterError {
  const problem =
    `The lockfile's format version, ${String(version)}, ` +
    'is not one that Package Splitter knows.';
  const hint =
    `Write it again with ${supportedReleases}. ` +
    'If yours is newer than that, update Package Splitter.';
  return new PackageSplitterError('LOCKFILE_UNSUPPORTED', problem, { file, hint });
}

/**
 * Throws unless `place`, the part of `key` that lies in node_modules, is a safe relative path.
 * Resolving walks up through the segments of a key, and writing copies the key into the artifact.
 */
export function checkPlace(source: Source, key: string, place: string): void {
  if (key.length > LIMITS.pathLength) {
    throw pastLimit(source.file, `a key is longer than ${LIMITS.pathLength} characters`);
  }
  if (isArtifactPath(place)) return;
  const offset = source.text.indexOf(`${JSON.stringify(key)}:`);
  const line = offset === -1 ? undefined : lineAt(source.text, offset);
  throw brokenFile(source, `${JSON.stringify(key)} is not a place in node_modules`, line);
}
