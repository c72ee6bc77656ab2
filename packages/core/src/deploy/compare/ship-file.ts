// Puts a file of the project where the artifact's code will look for it, or notes why it cannot.
import { basename, dirname, join, posix } from 'node:path';
import type { ArtifactFile } from '../../model/file-tree.ts';
import { isWithin } from '../../project/disk.ts';
import { isProgram, isScript } from '../../trace/runtime-files.ts';
import { isEarlierOutput, isSuppliedInPlace } from './bundler-folder.ts';
import { planRoute } from './follow-links.ts';
import { isForeignProgram, isProductionSettings } from './text-files.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { findIgnoredFolder, refuseNamedFile } from './may-ship.ts';
import { keepsItsPath, leavesHome, movePlace, type Home, type Place } from './place.ts';
import {
  queueScript,
  queueText,
  withLikelihood,
  type Gap,
  type Reference,
  type Walk,
} from './walk.ts';

const DATA_MODULE = /\.(?:json|node|wasm)$/;
/** What a script may ask Node to resolve without running it, such as a stylesheet. */
const HAS_OTHER_EXTENSION = /\.(?![cm]?[jt]s$)[^./]+$/;

/** Ships a file that the code spells out, and follows it if it is run. */
export function shipNamedFile(walk: Walk, place: Place, reference: Reference): void {
  const isShipped = fileIn(place.home, place.path) !== undefined;
  const refusal = isShipped ? undefined : refuseNamedFile(walk, place, reference);
  if (refusal) {
    addGap(walk, reference, refusal, place.location);
    return;
  }
  const path = addFile(walk, place, reference);
  if (path === undefined) return;
  const { home } = place;
  const location = walk.disk.realPath(place.location);
  const packageDir = home === walk.app ? undefined : home.dir;
  walk.findings.neededFiles.push({ reference, location, path, packageDir });
  followShippedFile(walk, home, path, reference);
}

/** Adds a file to its home. Gives its path there, or `undefined` if there is nothing to follow. */
export function addFile(walk: Walk, wantedPlace: Place, reference: Reference): string | undefined {
  const { home, location } = wantedPlace;
  const obstacle = findObstacle(walk, wantedPlace);
  if (obstacle) return addGap(walk, reference, obstacle, location);
  if (wantedPlace.path === 'package.json') return useManifest(walk, wantedPlace, reference);
  if (isSuppliedInPlace(walk, wantedPlace)) return undefined;

  const isCopied = isRegularFile(fileIn(home, wantedPlace.path));
  const { links, place } = isCopied
    ? { links: [], place: wantedPlace }
    : planRoute(walk, wantedPlace);
  const file = walk.disk.fileAt(walk.disk.realPath(location));
  const shippedFile = fileIn(home, place.path);
  if (shippedFile && isOtherProjectFile(walk, place, shippedFile))
    return addGap(walk, reference, 'taken', location);

  for (const [path, link] of links) addEntry(walk, { home, path }, { link }, reference);
  addEntry(walk, place, file, reference);
  addManifestsAbove(walk, place, reference);
  return place.path;
}

/** Queues a shipped file if the reference runs it as a script, or if its text names others. */
export function followShippedFile(
  walk: Walk,
  home: Home,
  path: string,
  reference: Reference,
): void {
  const file = fileIn(home, path);
  if (!file || 'link' in file) return;
  const isText = home === walk.app && (isProductionSettings(path) || isForeignProgram(path));
  if (!isText && !isRunBy(reference, path, file)) return;
  const location = 'source' in file ? walk.disk.realPath(file.source) : join(home.dir, path);
  if (isText) return queueText(walk, { home, path, location });
  const ignoredFolder = reference.use === 'load' ? findIgnoredFolder(walk, location) : undefined;
  if (ignoredFolder !== undefined) walk.buildFolders.add(ignoredFolder);
  // A script that is only read or handed on may be run later, or elsewhere, or never.
  const highest = reference.use === 'load' ? LIKELIHOOD.startUp : LIKELIHOOD.later;
  const { likelihood } = withLikelihood(reference, highest);
  const isEmitted = walk.mode === 'bundler' && home === walk.app && walk.emittedFiles.has(path);
  queueScript(walk, { home, path, file, location, likelihood, isEmitted });
}

export function addGap(
  walk: Walk,
  reference: Reference,
  cause: Gap['cause'],
  location: string,
): undefined {
  const isFolder = walk.disk.kindOf(location) === 'folder';
  walk.findings.gaps.push({ reference, cause, location, isFolder });
}

export function fileIn({ files, addedFiles }: Home, path: string): ArtifactFile | undefined {
  return files.get(path) ?? addedFiles.get(path);
}

function findObstacle(walk: Walk, place: Place): Gap['cause'] | undefined {
  if (leavesHome(place)) return 'outside';
  if (fileIn(place.home, place.path)) return undefined;
  if (isEarlierOutput(walk, place)) return 'output';
  const realLocation = walk.disk.realPath(place.location);
  const staysInRepository = [walk.repositoryDir, place.home.dir].some((dir) =>
    isWithin(dir, realLocation),
  );
  return realLocation === place.location || staysInRepository ? undefined : 'link';
}

/** A shipped folder's package.json is generated. The app's can gain the fields that are read. */
function useManifest(walk: Walk, { home, location }: Place, reference: Reference): undefined {
  if (dirname(location) !== home.dir) return addGap(walk, reference, 'taken', location);
  if (home === walk.app && reference.likelihood > LIKELIHOOD.guessed)
    walk.findings.readsManifest = true;
  return undefined;
}

/** A file that the bundler or `include` puts at a path is what the user wants to be found there. */
function isOtherProjectFile(walk: Walk, place: Place, shippedFile: ArtifactFile): boolean {
  if (!('source' in shippedFile)) return false;
  if (place.home === walk.app && walk.placedFiles.has(place.path)) return false;
  return walk.disk.realPath(shippedFile.source) !== walk.disk.realPath(place.location);
}

function addEntry(
  walk: Walk,
  { home, path }: Pick<Place, 'home' | 'path'>,
  file: ArtifactFile,
  { why }: Reference,
): void {
  if (!fileIn(home, path)) home.addedFiles.set(path, file);
  const { reasons } = walk.findings;
  const needsReason = home === walk.app && !reasons.has(path) && !walk.placedFiles.has(path);
  if (needsReason && why.from !== path) reasons.set(path, why);
}

/** Node reads each package.json above a file for `type`, `exports` and `imports`. */
export function addManifestsAbove(walk: Walk, place: Place, reference: Reference): void {
  if (!keepsItsPath(place)) return;
  const why = { reason: 'manifest', from: place.path } as const;
  for (let dir = movePlace(place, '..'); dir.path !== '.'; dir = movePlace(dir, '..')) {
    const manifest = movePlace(dir, 'package.json');
    if (fileIn(place.home, manifest.path)) return;
    if (walk.disk.kindOf(manifest.location) !== 'file') continue;
    const file = walk.disk.fileAt(walk.disk.realPath(manifest.location));
    addEntry(walk, manifest, file, { ...reference, why });
  }
}

function isRunBy(
  { use }: Reference,
  path: string,
  file: Exclude<ArtifactFile, { link: string }>,
): boolean {
  if (isScript(path)) return use !== 'write';
  if (use === 'load') return !DATA_MODULE.test(path) && !HAS_OTHER_EXTENSION.test(path);
  if (use === 'run' && /\.[cm]?ts$/.test(path)) return true;
  return posix.extname(basename(path)) === '' && isProgram(path, file);
}

function isRegularFile(file: ArtifactFile | undefined): boolean {
  return file !== undefined && !('link' in file);
}
