import validateName from 'validate-npm-package-name';
import { messageOf, PackageSplitterError } from '../../errors/errors.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Context } from '../../project/context.ts';
import type { Library } from '../split/library.ts';
import { parseBump, type Bump } from './bump.ts';
import { checkLogins } from './check-logins.ts';
import { requireGitForCommits } from './commit-level.ts';
import { planDestination } from './destination.ts';
import { openGit, requireGit, type Git } from './git.ts';
import { prepareMirror, writeMirror, type Mirror } from './mirror.ts';
import { openNpm } from './npm.ts';
import { prepareUploads } from './prepare-uploads.ts';
import type { Release } from './release.ts';
import { uploadAll } from './upload.ts';

/**
 * Publishes the packages that have changed. Every check is made and every version is decided before
 * the first upload. `libraries` are in dependency order.
 */
export async function publishPackages(
  context: Context,
  libraries: Library[],
  { dryRun, otp }: { dryRun: boolean; otp: string | undefined },
): Promise<{ packages: Release[]; mirror: { dir: string; files: string[] } | undefined }> {
  const { project, settings, host } = context;
  const bump = parseBump(settings.publish.bump);
  checkNames(libraries);
  checkNotPrivate(libraries, project.manifestFile);
  const git = await openGitIfReadable(context, bump);
  if (bump === 'commits') requireGitForCommits(git, project.dir);
  const mirror = await prepareMirrorIfAsked(context, git, libraries);

  const npm = await openNpm(context, otp);
  const targets = libraries.map((library) => ({
    library,
    destination: planDestination(library, settings.publish, npm.config),
  }));
  // Logins are checked before comparing, because without one a registry may answer 404 for a
  // restricted package, which would then look new.
  const destinations = targets.map(({ destination }) => destination);
  if (!dryRun) await checkLogins(npm, destinations, host);

  host.progress('comparing with the registry');
  const uploads = await prepareUploads(context, targets, bump, npm, git);
  const packages = uploads.map(({ release }) => release);
  if (dryRun) return { packages, mirror: undefined };

  const neededUploads = uploads.filter(({ release }) => release.status !== 'unchanged');
  await uploadAll(context, npm, neededUploads);
  if (!mirror) return { packages, mirror: undefined };
  // Unchanged packages are mirrored too, because a run that failed midway may have published them
  // without getting this far.
  writeMirror(mirror);
  return { packages, mirror: { dir: mirror.dir, files: mirror.files } };
}

function checkNames(libraries: Library[]): void {
  const problems = libraries
    .filter(({ name }) => !validateName(name).validForOldPackages)
    .map(({ name }) => `"${name}" is not a name that npm takes.`);
  if (problems.length > 0) throw invalidOptionsError(problems);
}

function checkNotPrivate(libraries: Library[], manifestFile: string): void {
  const names = libraries.filter(({ manifest }) => manifest.private).map(({ name }) => name);
  if (names.length === 0) return;
  const problem = `Nothing was published, as these are marked private: ${names.join(', ')}.`;
  throw new PackageSplitterError('PACKAGE_PRIVATE', problem, {
    file: manifestFile,
    hint: 'Remove "private" from the package.json of each, or set manifest: { private: false }.',
  });
}

/** A failure of git is an error only if an option needs git. Otherwise only `gitHead` is lost. */
async function openGitIfReadable(context: Context, bump: Bump): Promise<Git | undefined> {
  try {
    return await openGit(context);
  } catch (error) {
    const isGitNeeded = bump === 'commits' || context.settings.publish.mirrorTo !== undefined;
    if (isGitNeeded) throw error;
    context.host.log(`gitHead is left out, as the repository cannot be read: ${messageOf(error)}`);
    return undefined;
  }
}

async function prepareMirrorIfAsked(
  context: Context,
  git: Git | undefined,
  libraries: Library[],
): Promise<Mirror | undefined> {
  const { mirrorTo } = context.settings.publish;
  if (mirrorTo === undefined) return undefined;
  const repository = requireGit(git, 'A mirror', context.project.dir);
  return prepareMirror(context, repository, libraries, mirrorTo);
}
