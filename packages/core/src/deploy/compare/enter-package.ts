// Goes on into a package that ships: a workspace package, or an installed one.
import { dirname, join } from 'node:path';
import { isSourceOnlyPackage } from '../../files/entry-files.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { recordIn } from '../../npm/manifest.ts';
import { firstSegments, isGeneratedRequest } from '../../npm/specifier.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { ANY, CWD, HERE, type Load } from '../../trace/scan/script-scan.ts';
import { checkRequestSpelling } from './check-spelling.ts';
import { mayDropFiles } from './may-drop.ts';
import { followLoadOfPackage } from './follow-package.ts';
import { followPackageGuess } from './guesses.ts';
import type { InstalledStep } from './installed-code.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { createHome, placeFrom, topOf, type Home } from './place.ts';
import { toLoadReference, toPathReference, toRelativePattern } from './references.ts';
import { shipNamedFile } from './ship-file.ts';
import { isMoreLikely, withLikelihood, type Reference, type Walk } from './walk.ts';

/** Queues the files that a request for a package leads to in the project. */
export function enterPackage(
  walk: Walk,
  from: string,
  { pattern, by }: Pick<Load, 'pattern' | 'by'>,
  reference: Reference,
): void {
  if (pattern.includes(ANY)) return;
  const { disk } = walk;
  const packageDir = disk.findPackage(from, firstSegments(pattern));
  const isUnseen = packageDir === undefined && reference.likelihood > LIKELIHOOD.guarded;
  if (isUnseen || isGeneratedRequest(pattern)) walk.findings.mayLoadGeneratedCode = true;
  if (packageDir === undefined) return;
  for (const location of disk.resolve(from, pattern, by).map(disk.realPath)) {
    if (!isMoreLikely(walk, location, reference.likelihood)) continue;
    const enter = isInstalledPackage(walk, packageDir) ? enterInstalledFile : enterLocalFile;
    walk.queue.push(() => enter(walk, packageDir, location, reference));
  }
}

/** The project itself may lie in a node_modules, as a package that builds on install does. */
export function isInstalledPackage({ context }: Walk, packageDir: string): boolean {
  const installedDir = packageDirOf(join(packageDir, 'package.json'));
  return installedDir !== undefined && !isWithin(installedDir, context.project.root);
}

async function enterLocalFile(
  walk: Walk,
  packageDir: string,
  location: string,
  reference: Reference,
): Promise<void> {
  if (!walk.localHomes.has(packageDir))
    walk.localHomes.set(packageDir, await openLocalHome(walk, packageDir));
  const home = walk.localHomes.get(packageDir);
  if (home) shipNamedFile(walk, placeFrom(topOf(home), location), reference);
}

/** Gives `undefined` for a package that does not ship as the project loads it. */
async function openLocalHome(walk: Walk, dir: string): Promise<Home | undefined> {
  const manifest = walk.disk.manifestIn(dir) ?? {};
  const replacedFields = Object.keys(recordIn(manifest.publishConfig));
  const shipsOtherCode = ['directory', 'main', 'exports'].some((key) =>
    replacedFields.includes(key),
  );
  if (dir === walk.app.dir || shipsOtherCode || isSourceOnlyPackage(dir, manifest))
    return undefined;
  const { readPackedFiles } = await import('../vendor/pack-folder.ts');
  const files: FileTree = await readPackedFiles(walk.context.project, dir, manifest);
  return createHome({ dir, packageName: manifest.name ?? dir, files, isChosen: true });
}

async function enterInstalledFile(
  walk: Walk,
  packageDir: string,
  location: string,
  reference: Reference,
): Promise<void> {
  const { settings } = walk.context;
  // Tracing scans every script anyway, so a rough pass would only add to that.
  const isComplete = mayDropFiles(settings) || settings.modules === 'trace';
  const { exits, loadedFiles } = await walk.installedCode.summarize(location, { isComplete });
  for (const step of exits) followExit(walk, step, reference.likelihood);
  if (!mayDropFiles(settings)) return;
  const { neededFiles } = walk.findings;
  // Verification checks what the app itself imports from a package.
  const entryReference =
    reference.packageName === undefined ? withLikelihood(reference, LIKELIHOOD.guessed) : reference;
  neededFiles.push({
    reference: entryReference,
    location,
    path: relativePath(packageDir, location),
    packageDir,
  });
  for (const { target, ...step } of loadedFiles) {
    const targetDir = packageDirOf(target) ?? dirname(target);
    neededFiles.push({
      reference: toLoadReference(referrerOfStep(walk, step, reference.likelihood), step.load),
      location: target,
      path: relativePath(targetDir, target),
      packageDir: targetDir,
    });
  }
}

function followExit(walk: Walk, step: InstalledStep, likelihood: number): void {
  const referrer = referrerOfStep(walk, step, likelihood);
  if (walk.context.settings.isExcluded(referrer.packageName ?? '')) return;
  if ('load' in step && step.load.pattern.startsWith(CWD)) {
    const pattern = toRelativePattern(step.load.pattern, step.script);
    followPackageGuess(walk, pattern, toLoadReference(referrer, step.load));
  } else if ('load' in step) {
    const manifest = walk.disk.manifestIn(packageDirOf(step.script) ?? '') ?? {};
    const reference = toLoadReference(referrer, step.load);
    const from = dirname(step.script);
    const request = { ...step.load, pattern: step.load.pattern.replace(HERE, '.') };
    if (checkRequestSpelling(walk, from, request, reference) === undefined)
      followLoadOfPackage(walk, { from, manifest }, step.load, reference);
  } else if (referrer.likelihood > LIKELIHOOD.guessed) {
    const pattern = toRelativePattern(step.path.pattern, step.script);
    followPackageGuess(walk, pattern, toPathReference(referrer, step.path));
  }
}

function referrerOfStep({ disk }: Walk, step: InstalledStep, likelihoodOfEntry: number) {
  const packageDir = packageDirOf(step.script) ?? dirname(step.script);
  const packageName = disk.manifestIn(packageDir)?.name ?? packageDir;
  const file = `${packageName}/${relativePath(packageDir, step.script)}`;
  const likelihood = Math.min(likelihoodOfEntry, step.likelihood);
  return {
    file,
    packageName,
    location: step.script,
    likelihood,
    artifactPath: `node_modules/${file}`,
  };
}
