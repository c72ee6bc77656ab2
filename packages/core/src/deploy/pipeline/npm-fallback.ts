// A linked package may bring dependencies from a lockfile of its own, which the format of the
// project's lockfile cannot take in. npm's format can hold any graph.
import { shortList } from '../../errors/errors.ts';
import { commandOf } from '../../lockfile/lockfile.ts';
import { convertToNpm } from '../../lockfile/npm/convert.ts';
import type { Host } from '../../model/host.ts';
import type { Graph } from '../../npm/graph.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** Whether `graph` has to be written by `toNpmProject`. Says so where that changes the manager. */
export function needsNpmLockfile(
  { lockfile, manager }: Project,
  graph: Graph,
  { packager }: Settings,
  host: Host,
): boolean {
  const otherLockfiles = lockfile.listUnwritable?.(graph) ?? [];
  if (otherLockfiles.length === 0) return false;
  if (manager === 'npm') return true;
  const obstacle =
    `packages locked in ${shortList(otherLockfiles)} ` +
    `cannot join ${commandOf(manager)}'s lockfile`;
  if (packager) {
    throw invalidOptionsError([
      `packager is '${packager}', but ${obstacle}. Only 'npm' can be written from that.`,
    ]);
  }
  host.warn({
    code: 'LOCKFILE_CONVERTED',
    message:
      `The artifact gets a package-lock.json, because ${obstacle}. ` +
      "Set packager to 'npm' to accept this.",
  });
  return true;
}

export function toNpmProject(project: Project): Project {
  return {
    ...project,
    manager: 'npm',
    lockfile: convertToNpm(project.lockfile, project.repository),
  };
}
