// Warns about credentials that are about to ship in an artifact.
import { shortList, type Warning } from '../errors/errors.ts';
import { hasCredentials } from '../errors/redact.ts';
import type { InstallFiles } from '../lockfile/lockfile.ts';
import { inModules, isSecretFile, type FileTree } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import type { Context } from '../project/context.ts';
import { readContent, type RegularFile } from './file-content.ts';

/**
 * Matches a registry's credential that is written out: `_authToken=abc` or `npmAuthIdent: "abc"`.
 * A credential that comes from a variable, as in `_authToken=${TOKEN}`, does not match.
 */
const LITERAL_CREDENTIAL = /(?:token|password|_auth|ident)"?\s*[=:]\s*["']?(?!\$\{)[^\s"']/i;

/** Returns a warning for each generated file that has credentials in a URL. */
export function findCredentialWarnings(generatedFiles: InstallFiles['files']): Warning[] {
  return [...generatedFiles]
    .filter(([, content]) => typeof content === 'string' && hasCredentials(content))
    .map(([path]) => ({
      code: 'CREDENTIALS_IN_LOCKFILE',
      message:
        `The artifact's ${path} has a URL with credentials in it, taken from the project. ` +
        "Move them to .npmrc or git's own settings, and lock again.",
    }));
}

/**
 * Returns a warning if the artifact holds secret files that `include` did not name. A file with a
 * registry's credential in it is reported even if `include` named it.
 */
export function findSecretFileWarnings(
  _context: Context,
  artifactName: string,
  tree: FileTree,
  reasons: ReadonlyMap<string, FileReason>,
): Warning[] {
  const secretPaths: string[] = [];
  for (const [path, file] of tree) {
    if (inModules(path) || !isSecretFile(path) || 'link' in file) continue;
    const isNamedInInclude = reasons.get(path)?.reason === 'include';
    if (!isNamedInInclude || hasRegistryCredential(path, file)) secretPaths.push(path);
  }
  if (secretPaths.length === 0) return [];
  const message =
    `${artifactName} holds ${shortList(secretPaths)}, which may have credentials. ` +
    'Name in `exclude` what must not ship.';
  return [{ code: 'SECRET_SHIPPED', message }];
}

function hasRegistryCredential(path: string, file: RegularFile): boolean {
  const isRcFile = path.endsWith('rc') || path.endsWith('rc.yml');
  return isRcFile && LITERAL_CREDENTIAL.test(readContent(file).toString());
}
