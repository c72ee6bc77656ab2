import validateName from 'validate-npm-package-name';
import { inParallel } from '../../control/in-parallel.ts';
import { messageOf, PackageSplitterError } from '../../errors/errors.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import { redact } from '../../package-manager/environment.ts';
import type { Context } from '../../project/context.ts';
import type { Library } from '../split/library.ts';
import { isPrerelease, levelOfCommits, parseBump, type Level } from './bump.ts';
import { renderPackage } from './compare.ts';
import { checkNotBehind, planDestination } from './destination.ts';
import { commitsSince, committedFiles, needGit, openGit, sourcesIn, type Git } from './git.ts';
import { prepareMirror, writeMirror } from './mirror.ts';
import { openNpm } from './npm.ts';
import { judgeVersion, planVersions } from './plan-versions.ts';
import { readCandidate } from './read-candidate.ts';
import { checkLogins, type PublishedVersions } from './registry.ts';
import type { Release } from './release.ts';
import { uploadAll, type Upload } from './upload.ts';

/** Decides every version, and then publishes. `libraries` are in dependency order. */
export async function publishPackages(
  context: Context,
  libraries: Library[],
  { dryRun, otp }: { dryRun: boolean; otp: string | undefined },
): Promise<{ packages: Release[]; mirror: { dir: string; files: string[] } | undefined }> {
  const { project, settings, host } = context;
  const { max = false, mirrorTo } = settings.publish;
  const bump = parseBump(settings.publish.bump);
  checkPublishable(libraries, project.manifestFile);
  const git = await openGit(context).catch((error: unknown) => {
    if (bump === 'commits' || mirrorTo !== undefined) throw error;
    host.log(`gitHead is left out, as the repository cannot be read: ${messageOf(error)}`);
    return undefined;
  });
  if (bump === 'commits') needGit(git, 'The bump "commits"', project.dir);
  const mirror =
    mirrorTo === undefined
      ? undefined
      : await prepareMirror(context, needGit(git, 'A mirror', project.dir), libraries, mirrorTo);

  const npm = await openNpm(context, otp);
  const subjects = libraries.map((library) => ({
    library,
    to: planDestination(library, settings.publish, npm.config),
  }));
  // First, since a registry may answer a stranger with 404 for a restricted package.
  if (!dryRun)
    await checkLogins(
      npm,
      subjects.map(({ to }) => to),
      host,
    );

  host.progress('comparing with the registry');
  const inquiry = {
    npm,
    prerelease: bump === 'prerelease' || (typeof bump === 'object' && isPrerelease(bump.exact)),
    levelSince: levelReader(context, git),
  };
  const candidates = await inParallel(subjects, settings.concurrency, (one) =>
    readCandidate(one, inquiry),
  );
  const versions = await planVersions(candidates, bump, max);
  const all = await inParallel(candidates, settings.concurrency, async (one): Promise<Upload> => {
    const { name, library, to } = one;
    const version = versions.get(name);
    if (version === undefined) throw new Error(`No version was planned for ${name}.`);
    const verdict = await judgeVersion(one, version, versions);
    const tag = to.tag ?? (bump === 'prerelease' || isPrerelease(version) ? 'next' : 'latest');
    if (verdict.status !== 'unchanged' && to.tag === undefined && tag === 'latest')
      checkNotBehind(name, version, one.latest);
    const release = { name, version, ...verdict, tag, registry: redact(to.registry) };
    return { release, to, files: renderPackage(library, versions, git?.head) };
  });

  const packages = all.map(({ release }) => release);
  if (dryRun) return { packages, mirror: undefined };
  const due = all.filter(({ release }) => release.status !== 'unchanged');
  await uploadAll(context, npm, due);
  // The unchanged too: a run that failed midway may have published them.
  if (mirror) writeMirror(mirror);
  return { packages, mirror: mirror && { dir: mirror.dir, files: mirror.files } };
}

function levelReader({ project, host }: Context, found: Git | undefined) {
  let committed: string[] | undefined;
  return async (
    library: Library,
    { version, gitHead, times }: PublishedVersions,
  ): Promise<Level> => {
    const git = needGit(found, 'The bump "commits"', project.dir);
    committed ??= await committedFiles(git);
    const { paths } = sourcesIn(git, library, committed);
    const release = { id: `${library.name}@${version}`, gitHead, time: times[version] };
    return levelOfCommits(await commitsSince(git, paths, release, (line) => host.log(line)));
  };
}

function checkPublishable(libraries: Library[], file: string): void {
  const invalid = libraries.filter(({ name }) => !validateName(name).validForOldPackages);
  if (invalid.length > 0)
    throw invalidOptions(invalid.map(({ name }) => `"${name}" is not a name that npm takes.`));
  const names = libraries.filter(({ manifest }) => manifest.private).map(({ name }) => name);
  if (names.length === 0) return;
  const problem = `Nothing was published, as these are marked private: ${names.join(', ')}.`;
  throw new PackageSplitterError('PACKAGE_PRIVATE', problem, {
    file,
    hint: 'Remove "private" from the package.json of each, or set manifest: { private: false }.',
  });
}
