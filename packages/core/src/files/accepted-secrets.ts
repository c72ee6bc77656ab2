// Decides which secrets the user ships on purpose.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasCredentials } from '../errors/redact.ts';
import { isSecretFile } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import type { Context } from '../project/context.ts';
import { readRealFolder } from '../project/disk.ts';
import { readContent, sizeOf, type RegularFile } from './file-content.ts';
import { isSparedByName, readNamedFiles, type NamedFile } from './named-files.ts';

/** A file that looks like a secret. `reason` says why it is in the artifact, if that is known. */
export interface Secret {
  path: string;
  file: RegularFile;
  reason?: FileReason['reason'] | undefined;
}

/**
 * Matches a registry's credential that is written out, such as `_authToken=abc`.
 * A credential that comes from a variable, as in `_authToken=${TOKEN}`, does not match.
 */
const LITERAL_CREDENTIAL = /(?:token|password|_auth|ident)"?\s*[=:]\s*["']?(?!\$\{)[^\s"']/i;
/** Only these two settings count in .yarnrc.yml, which also lists packages like `jsonwebtoken`. */
const LITERAL_YARN_CREDENTIAL = /\bnpmAuth(?:Token|Ident)["']?\s*:\s*["']?(?!\$\{)[^\s"']/;
const REGISTRY_SETTINGS = /(?:^|\/)\.(?:npmrc|yarnrc(?:\.yml)?)$/;

/** Drops the secrets that the user has named. A registry's credential cannot be accepted. */
export function withoutAccepted(
  { project, settings }: Pick<Context, 'project' | 'settings'>,
  secrets: Secret[],
): Secret[] {
  if (secrets.length === 0) return [];
  const namedFiles = readNamedFiles(project, settings.include);
  const isAccepted = (secret: Secret): boolean =>
    isTakenByNamingGlob(secret) ||
    isSparedByName(settings.exclude, secret.path) ||
    namedFiles.some((named) => isSameFile(secret, named) || isBundledCopy(project, secret, named));
  return secrets.filter((secret) => hasRegistryCredential(secret) || !isAccepted(secret));
}

export function hasRegistryCredential({ path, file }: Secret): boolean {
  if (!REGISTRY_SETTINGS.test(path)) return false;
  const text = readContent(file).toString();
  const literalCredential = path.endsWith('.yml') ? LITERAL_YARN_CREDENTIAL : LITERAL_CREDENTIAL;
  return literalCredential.test(text) || hasCredentials(text);
}

/** `include` takes a `.env` or an rc file only through a glob that spells it out, like `.env*`. */
function isTakenByNamingGlob({ path, reason }: Secret): boolean {
  return reason === 'include' && isSecretFile(path);
}

/** After an artifact's scripts have run, its files are copies, and only their paths tell. */
function isSameFile({ path, file }: Secret, named: NamedFile): boolean {
  return path === named.path || ('source' in file && readRealFolder(file.source) === named.source);
}

/** A bundler gives its copy of a file a name and a place of its own. */
function isBundledCopy(
  { dir }: Context['project'],
  { path, file, reason }: Secret,
  named: NamedFile,
): boolean {
  const isProjectFile = 'source' in file && file.source === join(dir, path);
  if (reason !== 'bundle' || isProjectFile) return false;
  const hasSameSize = sizeOf(file) === sizeOf({ source: named.source });
  return hasSameSize && readContent(file).equals(readFileSync(named.source));
}
