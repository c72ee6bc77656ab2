import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { lazy } from '../control/memoize.ts';
import type { LockedPackage } from '../npm/graph.ts';
import { ifPresent } from './disk.ts';
import type { Project } from './project.ts';

/** The parts of a file name such as `parent++@scope+name+1.2.3+001+label.patch`. */
const PARENTS = /(?<parents>.*\+\+)?/.source;
const NAME = /(?<name>(?:@[^+]+\+)?[^+]+)/.source;
const VERSION = /(?<version>\d+\.\d+\.\d+[^+]*?)/.source;
const SEQUENCE_AND_LABEL = /(?:\+.*)?/.source;
const PATCH_FILE_NAME = new RegExp(`^${PARENTS}${NAME}\\+${VERSION}${SEQUENCE_AND_LABEL}\\.patch$`);

interface Patch {
  /** The name and version of the package that the patch applies to. */
  name: string;
  version: string | undefined;
  /** The patch file, relative to the project's root. */
  path: string;
}

/**
 * Returns a function that lists those patches of a package that the artifact's manager will not
 * apply. These are the patches in another manager's lockfile, and the patches of patch-package if a
 * script of the project runs it.
 */
export function createPatchFinder(project: Project): (pkg: LockedPackage) => string[] {
  const getPatches = lazy(() =>
    [...new Set(['.', project.importer])].flatMap((folder) => readPatches(project, folder)),
  );
  return (pkg) => {
    const managerPatches = project.lockfile.appliesPatches ? [] : (pkg.patches ?? []);
    const patchPackagePatches = getPatches()
      .filter(({ name, version }) => name === pkg.name && version === pkg.version)
      .map(({ path }) => path);
    return [...managerPatches, ...patchPackagePatches];
  };
}

/** Reads the patches that patch-package applies when the package in `folder` runs it. */
function readPatches({ root, repository }: Project, folder: string): Patch[] {
  const scripts = Object.values(repository.manifest(folder).scripts ?? {}).join('\n');
  if (!scripts.includes('patch-package')) return [];
  const patchDirFlag = /--patch-dir[= ]["']?([^\s"']+)/.exec(scripts)?.[1];
  const patchDir = posix.join(folder, patchDirFlag ?? 'patches');
  const fileNames = ifPresent(() => readdirSync(resolve(root, patchDir))) ?? [];
  return fileNames.toSorted().flatMap((fileName) => {
    const target = parsePatchFileName(fileName);
    if (!target) return [];
    // patch-package patches whatever is in the package's folder, even if that is another version.
    const installedPackage = target.isNested ? undefined : repository.installed(target.name);
    const version = installedPackage?.hoisted ? installedPackage.manifest.version : target.version;
    return { name: target.name, version, path: `${patchDir}/${fileName}` };
  });
}

/** Returns `undefined` for a file that is not a patch, or is a patch for development only. */
function parsePatchFileName(
  fileName: string,
): { name: string; version: string | undefined; isNested: boolean } | undefined {
  if (fileName.endsWith('.dev.patch')) return undefined;
  const { parents, name, version } = PATCH_FILE_NAME.exec(fileName)?.groups ?? {};
  if (name === undefined) return undefined;
  return { name: name.replace('+', '/'), version, isNested: parents !== undefined };
}
