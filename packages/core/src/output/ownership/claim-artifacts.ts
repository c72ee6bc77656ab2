import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { EmittedEntry } from '../../model/entry-identity.ts';
import { fileConflict } from '../../model/file-tree.ts';
import type { Context, Scratch } from '../../project/context.ts';
import { ifPresent, relativePath } from '../../project/disk.ts';
import { checkNotAnothers, describeMaker, isAnotherApp, isSameMaker } from './artifact-makers.ts';
import {
  readArtifactOwners,
  updateArtifactOwners,
  type ArtifactOwners,
  type Maker,
} from './artifacts-record.ts';
import { isBehindLink, notOursError } from './guard.ts';
import { createSpellingFinder, overlap, respell } from './other-spelling.ts';
import { removeOwnedTree } from './remove-owned.ts';

/** The paths in `outDir` that one bundle takes for its artifacts. */
interface Claim {
  outDir: string;
  projectDir: string;
  owner: { folder: string; maker: Maker };
  paths: string[];
}

/** For each artifact that this process has claimed, the bundler's folder that it is made from. */
const bundleDirByTarget = new Map<string, string>();

/**
 * Claims `paths` in `outDir` for the artifacts of one bundle, and returns a function to call once
 * they are written. That function removes the artifacts that the same bundle made earlier and no
 * longer makes, unless `only` is set. The artifacts of other bundles are always kept. `entries`
 * tell the bundle from others that are written to the same folder.
 */
export function claimArtifacts(
  { scratch, settings, project }: Context,
  outDir: string,
  bundleDir: string,
  paths: string[],
  entries: EmittedEntry[] = [],
): () => void {
  const owner = { folder: relativePath(outDir, bundleDir), maker: describeMaker(project, entries) };
  const claim: Claim = { outDir, projectDir: project.dir, owner, paths };
  scratch.sweep(outDir);
  for (const path of paths) claimInThisProcess(outDir, path, bundleDir);

  const previousOwners = readArtifactOwners(outDir);
  // The record is written first, so that after a crash every artifact is still listed in it.
  if (!isRecorded(claim, previousOwners)) recordClaim(scratch, claim);
  const stalePaths = settings.only ? [] : findStalePaths(claim, previousOwners);
  return () => finishClaim(scratch, claim, stalePaths);
}

/** Refuses a path that another bundle of this process has written, or that is behind a link. */
function claimInThisProcess(outDir: string, path: string, bundleDir: string): void {
  const target = join(outDir, path);
  const earlierBundleDir = bundleDirByTarget.get(target);
  const isClaimedByAnother = earlierBundleDir !== undefined && earlierBundleDir !== bundleDir;
  if (isClaimedByAnother && existsSync(earlierBundleDir) && existsSync(target)) {
    throw fileConflict(path, `the artifact of ${earlierBundleDir}`, `that of ${bundleDir}`);
  }
  if (isBehindLink(outDir, path)) throw notOursError(target);
  bundleDirByTarget.set(target, bundleDir);
}

function isRecorded({ owner, paths }: Claim, owners: ArtifactOwners): boolean {
  const recordedOwners = paths.map((path) => owners.get(path));
  const makers = new Set(recordedOwners.map((recorded) => recorded?.maker));
  return (
    recordedOwners.every((recorded) => recorded?.folder === owner.folder) &&
    [...makers].every((maker) => isSameMaker(maker, owner.maker))
  );
}

/** Adds the claim to the record. A path that exists but is not in the record is the user's. */
function recordClaim(scratch: Scratch, claim: Claim): void {
  const { outDir, owner, paths } = claim;
  updateArtifactOwners(scratch, outDir, (owners) => {
    const findEarlierSpelling = createSpellingFinder(outDir, owners.keys());
    for (const path of paths) {
      const target = join(outDir, path);
      const earlierPath = findEarlierSpelling(path) ?? path;
      const earlierOwner = owners.get(earlierPath);
      if (ifPresent(() => lstatSync(target))) {
        if (!earlierOwner) throw notOursError(target);
        checkNotAnothers(claim, target, earlierOwner);
        respell(outDir, earlierPath, path);
        if (earlierPath !== path) owners.delete(earlierPath);
      }
      owners.set(path, owner);
    }
  });
}

function findStalePaths(claim: Claim, owners: ArtifactOwners): string[] {
  return [...owners]
    .filter(([path, { folder }]) => folder === claim.owner.folder && !claim.paths.includes(path))
    .filter(([, { maker }]) => !isAnotherApp(claim, maker))
    .map(([path]) => path);
}

function finishClaim(scratch: Scratch, claim: Claim, stalePaths: string[]): void {
  const { outDir, owner, paths } = claim;
  if (stalePaths.length === 0 && isRecorded(claim, readArtifactOwners(outDir))) return;
  updateArtifactOwners(scratch, outDir, (owners) => {
    for (const stalePath of stalePaths) {
      // Another bundle may have claimed the path in the meantime.
      if (owners.get(stalePath)?.folder !== owner.folder) continue;
      const overlapsNewArtifact = paths.some((path) => overlap(outDir, path, stalePath));
      if (!overlapsNewArtifact) removeOwnedTree(scratch, outDir, stalePath);
      owners.delete(stalePath);
    }
    // A concurrent build may have dropped these paths as stale before they were written.
    for (const path of paths) owners.set(path, owner);
  });
}
