import { inParallel } from '../../control/in-parallel.ts';
import { redact } from '../../package-manager/environment.ts';
import type { Context } from '../../project/context.ts';
import { isPrerelease, isPrereleaseBump, type Bump } from './bump.ts';
import type { Versions } from './candidate.ts';
import { createCommitLevelReader } from './commit-level.ts';
import { checkNotBehind } from './destination.ts';
import type { Git } from './git.ts';
import { judgeVersion } from './judge-version.ts';
import type { Npm } from './npm.ts';
import { planVersions } from './plan-versions.ts';
import { readCandidate, type PublishTarget, type RegistryCandidate } from './read-candidate.ts';
import type { Release } from './release.ts';
import { renderPackage } from './render-package.ts';
import type { Upload } from './upload.ts';

/**
 * Compares the packages with the registry, and decides the version, tag and files of each. The
 * result has the unchanged packages too. This only reads: nothing is published.
 */
export async function prepareUploads(
  context: Context,
  targets: PublishTarget[],
  bump: Bump,
  npm: Npm,
  git: Git | undefined,
): Promise<Upload[]> {
  const { concurrency, publish } = context.settings;
  const readLevelSince = createCommitLevelReader(context, git);
  const candidates = await inParallel(targets, concurrency, (target) =>
    readCandidate(target, npm, isPrereleaseBump(bump), readLevelSince),
  );
  const versions = await planVersions(candidates, bump, publish.max ?? false);
  return inParallel(candidates, concurrency, async (candidate) => ({
    release: await describeRelease(candidate, versions, bump),
    destination: candidate.destination,
    files: renderPackage(candidate.library, versions, git?.head),
  }));
}

async function describeRelease(
  candidate: RegistryCandidate,
  versions: Versions,
  bump: Bump,
): Promise<Release> {
  const { name, destination, latestVersion } = candidate;
  const version = versions.get(name);
  if (version === undefined) throw new Error(`No version was planned for ${name}.`);
  const verdict = await judgeVersion(candidate, version, versions);
  const defaultTag = bump === 'prerelease' || isPrerelease(version) ? 'next' : 'latest';
  // A user who names the tag `latest` may move it back on purpose.
  const takesLatestByDefault = destination.tag === undefined && defaultTag === 'latest';
  if (takesLatestByDefault && verdict.status !== 'unchanged') {
    checkNotBehind(name, version, latestVersion);
  }
  const tag = destination.tag ?? defaultTag;
  return { name, version, ...verdict, tag, registry: redact(destination.registry) };
}
