import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packTarball } from '../../formats/tar/pack-tarball.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { PublishSettings } from '../../options/split-options.ts';
import type { Context } from '../../project/context.ts';
import type { Destination } from './destination.ts';
import type { Npm } from './npm.ts';
import type { Release } from './release.ts';

/** A package as it is to be published, with its final version in the package.json of `files`. */
export interface Upload {
  release: Release;
  destination: Destination;
  files: FileTree;
}

/** Publishes in order and stops at a failure, so that no package precedes its dependencies. */
export async function uploadAll(
  { settings, host }: Context,
  npm: Npm,
  uploads: Upload[],
): Promise<void> {
  // All tarballs are written first. Otherwise a build that runs while npm waits at a prompt could
  // change what the later packages hold.
  const packedUploads = uploads.map((upload) => ({
    ...upload,
    tarball: writeTarball(npm.createFolder(), upload.files),
  }));
  const releaseIds = uploads.map(({ release }) => `${release.name}@${release.version}`);
  for (const [index, { release, destination, tarball }] of packedUploads.entries()) {
    host.progress(`publishing ${releaseIds[index]}`);
    const hint = formatResumeHint(releaseIds.slice(0, index), releaseIds.slice(index));
    await npm.run({
      command: buildPublishCommand(release.tag, settings.publish),
      operand: tarball,
      destination,
      failure: { code: 'PUBLISH_FAILED', hint },
      mayPrompt: true,
    });
  }
}

function writeTarball(dir: string, files: FileTree): string {
  const path = join(dir, 'package.tgz');
  writeFileSync(path, packTarball(files));
  return path;
}

function buildPublishCommand(tag: string, { access, provenance }: PublishSettings): string[] {
  const command = ['publish', '--dry-run=false', `--tag=${tag}`];
  if (access !== undefined) command.push(`--access=${access}`);
  if (provenance !== undefined) command.push(`--provenance=${provenance}`);
  return command;
}

function formatResumeHint(publishedIds: string[], remainingIds: string[]): string {
  return [
    'Correct what npm reports, and run the same command again: it publishes only what remains.',
    `Published: ${publishedIds.length > 0 ? publishedIds.join(', ') : 'nothing'}`,
    `Remaining: ${remainingIds.join(', ')}`,
  ].join('\n');
}
