// The one check for credentials in the final files of an artifact or an npm package.
import { shortList, type Warning } from '../errors/errors.ts';
import { hasCredentials } from '../errors/redact.ts';
import { ISOLATING_NPMRC, type EmbeddedTarball, type InstallFiles } from '../lockfile/lockfile.ts';
import { inModules, MODULES, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import type { FileReason } from '../model/reasons.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Context } from '../project/context.ts';
import { readRealFolder } from '../project/disk.ts';
import { hasRegistryCredential, withoutAccepted, type Secret } from './accepted-secrets.ts';
import { readContent } from './file-content.ts';
import { looksLikeSecret } from './looks-like-secret.ts';
import { listFilesField } from './named-files.ts';

const IN_ANY_MODULES = /(?:^|\/)node_modules\//;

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

/** Returns a warning if the project's own files in `tree` hold secrets that were not named. */
export function findSecretFileWarnings(
  context: Context,
  artifactName: string,
  tree: FileTree,
  reasons: ReadonlyMap<string, FileReason> = new Map(),
): Warning[] {
  const paths = withoutAccepted(context, findSecrets(tree, reasons)).map(({ path }) => path);
  if (paths.length === 0) return [];
  const message =
    `${artifactName} holds ${shortList(paths)}, which may have credentials. ` +
    'Name in `exclude` what must not ship. To ship one on purpose, name it exactly in `include`, ' +
    `or spare it with exclude: ['!${paths[0]}'].`;
  return [{ code: 'SECRET_SHIPPED', message }];
}

/**
 * Returns a warning for each workspace package that ships a secret, in its tarball or in
 * node_modules. `trees` are the artifact's files, and those that it gets from a layer.
 */
export function findWorkspaceSecretWarnings(
  context: Context,
  embedded: ReadonlyMap<string, EmbeddedTarball>,
  trees: FileTree[],
): Warning[] {
  // A package that was planned with several sets of peers has one tarball.
  const tarballs = new Map([...embedded.values()].map((tarball) => [tarball.path, tarball]));
  return [...tarballs.values()].flatMap((tarball) => {
    const { files = new Map(), manifest } = tarball;
    const folder = `${MODULES}/${manifest.name}/`;
    const secrets = findPackageSecrets(files, manifest)
      .map(({ path, file }) => ({ path: folder + path, file }))
      .filter((secret) => trees.some((tree) => tree.has(tarball.path) || holds(tree, secret)));
    const paths = withoutAccepted(context, secrets).map(({ path }) => path.slice(folder.length));
    if (paths.length === 0) return [];
    const message =
      `The local package ${manifest.name} ships ${shortList(paths)}, which may have credentials. ` +
      'Leave out of the "files" of its package.json what must not ship. To ship one on purpose, ' +
      'name it exactly there.';
    return { code: 'SECRET_SHIPPED', message };
  });
}

/** Finds the secrets among the user's own files. Installed packages are not read. */
export function findSecrets(
  tree: FileTree,
  reasons: ReadonlyMap<string, FileReason> = new Map(),
): Secret[] {
  const secrets: Secret[] = [];
  for (const [path, file] of tree) {
    const reason = reasons.get(path)?.reason;
    if ('link' in file || isInstalled(path, file, reason)) continue;
    const secret = { path, file, reason };
    if (isSuspect(secret)) secrets.push(secret);
  }
  return secrets;
}

/** Finds the secrets of a local package that its own `files` does not name. */
export function findPackageSecrets(files: FileTree, manifest: Manifest): Secret[] {
  const namedPaths = listFilesField(manifest);
  return findSecrets(files).filter(({ path }) => !namedPaths.includes(path));
}

/** `include` may put one of the project's own files in node_modules. */
function isInstalled(path: string, file: ArtifactFile, reason: Secret['reason']): boolean {
  if (reason === 'include' && 'source' in file) return IN_ANY_MODULES.test(file.source);
  return inModules(path) || IN_ANY_MODULES.test(path);
}

function isSuspect(secret: Secret): boolean {
  const { path, file, reason } = secret;
  // Yarn's install needs the .yarnrc.yml that we write, also where no reason says that it is ours.
  if (reason === 'generated' || path === '.yarnrc.yml') return hasRegistryCredential(secret);
  if (isOwnNpmrc(secret)) return false;
  if (looksLikeSecret(path, file)) return true;
  // `include` follows links, so the name that tells may be that of a link's target.
  const mayBeLink = reason === 'include' && 'source' in file;
  return mayBeLink && looksLikeSecret(readRealFolder(file.source), file);
}

function isOwnNpmrc({ path, file }: Secret): boolean {
  return path === '.npmrc' && readContent(file).toString() === ISOLATING_NPMRC;
}

/** A package may lie deeper in node_modules, or under an alias. */
function holds(tree: FileTree, secret: Secret): boolean {
  return [...tree].some(([path, file]) => file === secret.file || path.endsWith(secret.path));
}
