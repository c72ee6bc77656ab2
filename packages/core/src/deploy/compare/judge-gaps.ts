// Decides what each gap between the artifact and its project means: an error, a warning, or only an
// entry in the list of what was left behind.
import { createExcludeMatcher } from '../../files/included-files.ts';
import { ignoresCase } from '../../model/name-collisions.ts';
import type { Plan } from '../../model/plan.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import { isAllowedMissing } from './accepted.ts';
import { LIKELIHOOD } from './likelihood.ts';
import type { BorrowedPackage, Gap, Reference } from './walk.ts';

export type Severity = 'error' | 'warning' | 'quiet';

/** Something that the code reaches in the project and not in the artifact. */
export interface Verdict {
  reference: Reference;
  cause: Gap['cause'] | 'package';
  /** A package's name, or a path from the project's folder. That of a folder ends in `/`. */
  subject: string;
  severity: Severity;
}

/** The uses that go wrong, and do not merely go differently, when the file is not there. */
const NEEDS_THE_FILE = new Set<Reference['use']>(['load', 'read', 'list', 'run']);

/** `mode` is how the app's files were chosen. */
export function judgeGaps(context: Context, gaps: Gap[], mode: SourcesMode): Verdict[] {
  if (gaps.length === 0) return [];
  const isExcluded = createExcludeMatcher(context.settings.exclude);
  return gaps.map((gap) => {
    const { reference, cause } = gap;
    const subject = relativePath(context.project.dir, gap.location);
    const isAccepted =
      isAllowedMissing(context, reference, [subject, reference.text]) ||
      ((cause === 'secret' || cause === 'ignored') && isExcluded(subject));
    const severity = isAccepted ? 'quiet' : severityOfGap(context, gap, mode);
    return { reference, cause, subject: gap.isFolder ? `${subject}/` : subject, severity };
  });
}

export type SourcesMode = 'entries' | 'package' | 'bundler';

/** Judges the packages that code borrows without declaring them, once the plan says which ship. */
export function judgeBorrowedPackages(
  context: Context,
  borrowedPackages: BorrowedPackage[],
  plan: Plan,
): Verdict[] {
  if (borrowedPackages.length === 0) return [];
  const shippedNames = new Set([
    ...plan.dependencies.map(({ name }) => name),
    ...plan.packages.flatMap(({ name, edges }) => [
      name,
      ...edges.filter(({ target }) => target !== undefined).map((edge) => edge.name),
    ]),
  ]);
  const isMissing = ({ name, reference: { packageName } }: BorrowedPackage): boolean =>
    !shippedNames.has(name) && (packageName === undefined || shippedNames.has(packageName));
  return borrowedPackages.filter(isMissing).map((borrowed) => {
    const { reference, name } = borrowed;
    const isAccepted =
      context.settings.isExcluded(name) ||
      isAllowedMissing(context, reference, [name, reference.text]);
    const severity = isAccepted ? 'quiet' : severityOfBorrowing(context, borrowed, plan);
    return { reference, cause: 'package', subject: name, severity };
  });
}

function severityOfGap(context: Context, { reference, cause }: Gap, mode: SourcesMode): Severity {
  const { use, likelihood, packageName } = reference;
  if (likelihood === LIKELIHOOD.guessed) return 'quiet';
  if (cause === 'case') return severityOfMisspelling(context, reference);
  // An entry has nothing but what it loads, so each of its loads has to hold.
  const isOwnLoad = use === 'load' && packageName === undefined && mode !== 'bundler';
  const leastForError = mode === 'entries' ? LIKELIHOOD.later : LIKELIHOOD.startUp;
  if (isOwnLoad && likelihood >= leastForError) return 'error';
  if (isCertainlyBroken(reference, cause, mode)) return errorUnlessUnverified(context);

  // Settings and secrets that code only looks for are meant to come from where it is deployed.
  const isLocalData = cause === 'secret' || cause === 'ignored';
  if (isLocalData && !NEEDS_THE_FILE.has(use)) return 'quiet';
  if (likelihood === LIKELIHOOD.guarded)
    return use === 'load' && !isLocalData ? 'warning' : 'quiet';
  return use === 'write' || (use === 'check' && packageName !== undefined) ? 'quiet' : 'warning';
}

/** A package may have a misspelled load on a path that none of its users on Linux takes. */
function severityOfMisspelling(context: Context, reference: Reference): Severity {
  const { use, likelihood, scriptLocation } = reference;
  const isInstalled = packageDirOf(scriptLocation) !== packageDirOf(context.project.manifestFile);
  const targetFindsIt = ignoresCase(targetPlatformOf(context.settings).os);
  if (isInstalled && (targetFindsIt || likelihood <= LIKELIHOOD.guarded)) return 'quiet';
  const leastForError = isInstalled ? LIKELIHOOD.startUp : LIKELIHOOD.later;
  const fails = !targetFindsIt && NEEDS_THE_FILE.has(use) && likelihood >= leastForError;
  return fails ? errorUnlessUnverified(context) : 'warning';
}

/**
 * A bundle may be deployed with the folders around it, a secret is often put in place later, and a
 * hook or script may have rewritten the code. None of those proves that the artifact is broken.
 */
function isCertainlyBroken(reference: Reference, cause: Gap['cause'], mode: SourcesMode): boolean {
  if (reference.likelihood < LIKELIHOOD.startUp || cause === 'dropped') return false;
  const isBundled = mode === 'bundler' && reference.packageName === undefined;
  if (isBundled && cause !== 'excluded') return false;
  if (reference.use === 'load') return true;
  return reference.use === 'read' && !reference.isFromWorkingFolder && cause !== 'secret';
}

/**
 * Installed packages are full of loads for tools that only their other users have. So unless
 * start-up makes it, such a load counts only in the user's own code, or for a devDependency.
 */
function severityOfBorrowing(context: Context, borrowed: BorrowedPackage, plan: Plan): Severity {
  const { reference, name, isExpectedToFail } = borrowed;
  const { likelihood, packageName, use } = reference;
  if (likelihood === LIKELIHOOD.startUp && use === 'load') return errorUnlessUnverified(context);
  if (isExpectedToFail || likelihood <= LIKELIHOOD.guarded) return 'quiet';
  if (packageName === undefined) return 'warning';
  // Tracing reports the loads in packages itself.
  if (context.settings.modules === 'trace') return 'quiet';
  const isLocal = plan.packages.some(
    (pkg) => pkg.name === packageName && pkg.origin.type !== 'registry',
  );
  const isDevDependency = Object.hasOwn(context.project.manifest.devDependencies ?? {}, name);
  return isLocal || isDevDependency ? 'warning' : 'quiet';
}

function errorUnlessUnverified({ settings }: Context): Severity {
  return settings.verify ? 'error' : 'warning';
}
