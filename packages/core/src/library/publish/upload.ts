import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packTarball } from '../../formats/tar/tar.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import type { Destination } from './destination.ts';
import type { Npm } from './npm.ts';
import type { Release } from './release.ts';

export interface Upload {
  release: Release;
  to: Destination;
  files: FileTree;
}

/** Publishes in order, and stops at a failure, so that no package precedes what it depends on. */
export async function uploadAll(
  { settings, host }: Context,
  npm: Npm,
  uploads: Upload[],
): Promise<void> {
  const { access, provenance } = settings.publish;
  // All are packed first: a build during a prompt must not change what the later ones hold.
  const packed = uploads.map(({ release, to, files }) => {
    const tarball = join(npm.folder(), 'package.tgz');
    writeFileSync(tarball, packTarball(files));
    return { id: `${release.name}@${release.version}`, tag: release.tag, to, tarball };
  });
  const ids = packed.map(({ id }) => id);
  for (const [index, { id, tag, to, tarball }] of packed.entries()) {
    host.progress(`publishing ${id}`);
    const hint = [
      'Correct what npm reports, and run the same command again: it publishes only what remains.',
      `Published: ${ids.slice(0, index).join(', ') || 'nothing'}`,
      `Remaining: ${ids.slice(index).join(', ')}`,
    ].join('\n');
    await npm.run({
      command: [
        'publish',
        '--dry-run=false',
        `--tag=${tag}`,
        ...(access === undefined ? [] : [`--access=${access}`]),
        ...(provenance === undefined ? [] : [`--provenance=${provenance}`]),
      ],
      operand: tarball,
      to,
      failure: { code: 'PUBLISH_FAILED', hint },
      prompts: true,
    });
  }
}
