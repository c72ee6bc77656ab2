// Looks for secrets in an artifact that is already written, knowing nothing of its project.
import { Readable } from 'node:stream';
import { messageOf, shortList, type Warning } from '../errors/errors.ts';
import type { FileTree } from '../model/file-tree.ts';
import { readTarball } from '../project/read-tarball.ts';
import { readContent, type RegularFile } from './file-content.ts';
import { READ_SIZE_LIMIT } from './looks-like-secret.ts';
import { manifestAt } from './packages-in-tree.ts';
import { findPackageSecrets, findSecrets } from './secrets.ts';

/** Local packages travel here. Their copies in node_modules have the same files, or fewer. */
const LOCAL_TARBALL = /^vendor\/[^/]+\.tgz$/;

/** Returns a warning if the artifact, a local package in it, or its layer holds a secret. */
export async function findStoredSecretWarnings(
  artifact: FileTree,
  layer: FileTree = new Map(),
): Promise<Warning[]> {
  const names = [
    ...findSecrets(artifact).map(({ path }) => path),
    ...findSecrets(layer).map(({ path }) => `${path} in the layer`),
  ];
  for (const [path, file] of artifact) {
    if (LOCAL_TARBALL.test(path) && !('link' in file))
      names.push(...(await describeSecretsInTarball(path, file)));
  }
  if (names.length === 0) return [];
  const message = `It holds ${shortList(names)}, which may have credentials.`;
  return [{ code: 'SECRET_SHIPPED', message }];
}

async function describeSecretsInTarball(path: string, file: RegularFile): Promise<string[]> {
  try {
    const members = await readSmallMembers(file);
    const secrets = findPackageSecrets(members, manifestAt(members, '.') ?? {});
    return secrets.map((secret) => `${secret.path} in ${path}`);
  } catch (error) {
    // The artifact may run without this tarball, so it is only named as unchecked.
    return [`${path} (it cannot be read: ${messageOf(error)})`];
  }
}

/** The paths are those inside the package, without the tarball's top folder. */
async function readSmallMembers(tarball: RegularFile): Promise<FileTree> {
  const data = readContent(tarball);
  const members: FileTree = new Map();
  await readTarball(Readable.from([data]), {
    gzipped: data[0] === 0x1f,
    wants: ({ type, size }) => type.endsWith('File') && size <= READ_SIZE_LIMIT,
    take({ path }, content) {
      members.set(path.replace(/^(?:\.\/)?[^/]+\//, ''), { content });
    },
  });
  return members;
}
