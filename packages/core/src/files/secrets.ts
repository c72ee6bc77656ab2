import { shortList, type Warning } from '../errors/errors.ts';
import { hideCredentials } from '../errors/redact.ts';
import type { InstallFiles } from '../lockfile/lockfile.ts';
import { inModules, isSecretFile, type FileTree } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import { contentOf } from './file-content.ts';

/** A registry's credential that is written out, and not taken from a variable. */
const LITERAL_TOKEN = /(?:token|password|_auth|ident)"?\s*[=:]\s*["']?(?!\$\{)[^\s"']/i;

/** A warning for each generated file that has credentials in a URL. */
export function credentialWarnings(contents: InstallFiles['files']): Warning[] {
  return [...contents]
    .filter(([, content]) => typeof content === 'string' && hideCredentials(content) !== content)
    .map(([path]) => ({
      code: 'CREDENTIALS_IN_LOCKFILE',
      message: `The artifact's ${path} has a URL with credentials in it, taken from the project. Move them to .npmrc or git's own settings, and lock again.`,
    }));
}

/** A warning for secret files that `include` did not name, and for registry tokens in any case. */
export function secretFileWarnings(
  name: string,
  tree: FileTree,
  reasons: ReadonlyMap<string, FileReason>,
): Warning[] {
  const secrets: string[] = [];
  for (const [path, file] of tree) {
    if (inModules(path) || !isSecretFile(path) || 'link' in file) continue;
    const named = reasons.get(path)?.reason === 'include';
    if (!named || (/rc(?:\.yml)?$/.test(path) && LITERAL_TOKEN.test(contentOf(file).toString())))
      secrets.push(path);
  }
  if (secrets.length === 0) return [];
  const message = `${name} holds ${shortList(secrets)}, which may have credentials. Name in \`exclude\` what must not ship.`;
  return [{ code: 'SECRET_SHIPPED', message }];
}
