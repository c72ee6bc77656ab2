import { readContent } from '../../../files/file-content.ts';
import { resolveInTree } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { parsePublishedManifest, recordIn, type Manifest } from '../../../npm/manifest.ts';
import { registryRange, isSameVersion, satisfies } from '../../../npm/specifier.ts';

const NPM_LOCKFILE = 'package-lock.json';

/** Checks a stored artifact's packages against its own package.json, and its npm lockfile. */
export function findVersionFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  manifest: Manifest,
): string[] {
  return [...findRangeFaults(tree, packages, manifest), ...findLockfileFaults(tree, packages)];
}

function findRangeFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  manifest: Manifest,
): string[] {
  // An override may have moved a package out of its range on purpose.
  if (mayHaveOverrides(tree, manifest)) return [];
  return Object.entries(manifest.dependencies ?? {}).flatMap(([name, spec]) => {
    const dir = resolveInTree(tree, '', name);
    const version = dir === undefined ? undefined : packages.get(dir)?.version;
    const range = registryRange(name, spec)?.range;
    if (!version || !range || satisfies(version, range)) return [];
    return [`package.json asks for ${name}@${spec}, but it has ${version}`];
  });
}

function mayHaveOverrides(tree: FileTree, { overrides, resolutions, pnpm }: Manifest): boolean {
  return Boolean(overrides ?? resolutions ?? pnpm ?? tree.has('pnpm-workspace.yaml'));
}

function findLockfileFaults(tree: FileTree, packages: Map<string, Manifest>): string[] {
  const lockedPackages = readLockedPackages(tree);
  return [...packages].flatMap(([dir, { name, version }]) => {
    const lockedVersions = lockedVersionsOf(dir, lockedPackages);
    if (!version || lockedVersions.length === 0) return [];
    if (lockedVersions.some((lockedVersion) => isSameVersion(lockedVersion, version))) return [];
    return [`it has ${name}@${version}, but its lockfile has ${lockedVersions.join(' and ')}`];
  });
}

/** The entries of the artifact's npm lockfile by their folder, or none if it has no such file. */
function readLockedPackages(tree: FileTree): Record<string, unknown> {
  const lockfile = tree.get(NPM_LOCKFILE);
  if (!lockfile || 'link' in lockfile) return {};
  return recordIn(parsePublishedManifest(NPM_LOCKFILE, readContent(lockfile).toString()).packages);
}

/** A package may lie elsewhere than the lockfile says, so every entry of its name counts. */
function lockedVersionsOf(dir: string, lockedPackages: Record<string, unknown>): string[] {
  const innermostFolder = dir.slice(dir.lastIndexOf('node_modules/'));
  return Object.keys(lockedPackages)
    .filter((lockedDir) => lockedDir.endsWith(innermostFolder))
    .map((lockedDir) => recordIn(lockedPackages[lockedDir]).version)
    .filter((version) => typeof version === 'string');
}
