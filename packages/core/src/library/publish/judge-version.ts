import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { Candidate, Versions } from './candidate.ts';
import { hasChanges, type Changes, type Release } from './release.ts';

/**
 * Says what publishing the package as `version` would mean. Refuses a version that is published
 * with other content, or that was unpublished.
 */
export async function judgeVersion(
  candidate: Candidate,
  version: string,
  siblingVersions: Versions,
): Promise<Pick<Release, 'status' | 'previous' | 'changes'>> {
  const { name, previousVersion, publishedVersions, takenVersions } = candidate;
  if (publishedVersions.includes(version)) {
    const changes = await candidate.compareWith(version, siblingVersions);
    if (!hasChanges(changes)) return { status: 'unchanged', previous: version };
    throw createVersionTakenError(
      `${name}@${version} is already published, and differs in ${formatChanges(changes)}.`,
    );
  }
  if (takenVersions.includes(version)) {
    throw createVersionTakenError(`${name}@${version} was unpublished, and cannot be used again.`);
  }
  if (previousVersion === undefined) return { status: 'new' };
  const changes = await candidate.compareWith(previousVersion, siblingVersions);
  return { status: hasChanges(changes) ? 'changed' : 'bumped', previous: previousVersion, changes };
}

function formatChanges({ added, removed, changed, fields }: Changes): string {
  const manifestFields = fields.map((field) => `"${field}" in package.json`);
  return shortList([...added, ...removed, ...changed, ...manifestFields]);
}

function createVersionTakenError(problem: string): PackageSplitterError {
  return new PackageSplitterError('VERSION_TAKEN', problem, {
    hint: 'Choose another version, or use a relative bump such as patch.',
  });
}
