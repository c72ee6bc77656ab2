import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import type { RunEvent } from '@package-splitter/runtime/watch/events';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import { MODULES } from '../../../model/file-tree.ts';
import { findFiles, isWithin } from '../../../project/disk.ts';
import { resolvePackage } from '../../../project/installed-tree.ts';
import { installedNameOf } from '../../../trace/option-key.ts';
import { createFinding, leavesArtifact, type Finding } from './finding.ts';
import { programOf } from './installed-packages.ts';
import type { ProjectMap } from './project-map.ts';

const FOLDER_OF_PACKAGES = /[\\/]node_modules(?:[\\/]@[^\\/]+)?$/;

/** Finds whether the project has a path that was missing in the copy. */
export function compareMissingPath(map: ProjectMap, event: RunEvent): Finding[] {
  const path = map.toArtifactPath(event.subject);
  if (path.endsWith(`${MODULES}/.bin/${basename(path)}`))
    return compareProgram(map, { ...event, subject: basename(path) });
  if (isStepOfResolution(map, event)) return [];
  const target = map.toProjectPaths(path).find((place) => existsSync(place));
  return target === undefined ? [] : [createFinding(map, event, { name: path, path, target })];
}

/** Finds whether a package of the project has a program that was not on the PATH. */
export function compareProgram(map: ProjectMap, event: RunEvent): Finding[] {
  const { subject: name } = event;
  const { origin } = map;
  const isLinked = [origin.modulesDir, origin.root].some((dir) =>
    existsSync(join(dir, MODULES, '.bin', name)),
  );
  if (!isLinked) return [];
  const path = `${MODULES}/.bin/${name}`;
  const [target] = map.listPackages().flatMap((pkg) => programOf(pkg, name) ?? []);
  return target === undefined
    ? []
    : [createFinding(map, { ...event, action: 'run' }, { name, path, target })];
}

/** Finds the entries that a listing would have had in the project, and that the copy lacks. */
export function compareListing(map: ProjectMap, event: RunEvent): Finding[] {
  const { subject, pattern = '*' } = event;
  if (!existsSync(subject)) return compareMissingPath(map, { ...event, action: 'read' });
  const folder = map.toArtifactPath(subject);
  const projectFolder = findListedFolder(map, folder, event.isRelative === true);
  if (projectFolder === undefined) return [];
  // The folders above the copy are only ever listed in a search for some file.
  if (leavesArtifact(folder) || !statSync(projectFolder).isDirectory()) return [];
  const ignore = ['**/.git/**', ...(pattern.includes(MODULES) ? [] : [`**/${MODULES}/**`])];
  const onlyFiles = pattern.includes('**');
  return findFiles(pattern, { cwd: projectFolder, dot: true, onlyFiles, ignore })
    .map((entry) => entry.replace(/\/$/, ''))
    .filter((entry) => !existsSync(join(subject, entry)))
    .toSorted()
    .map((entry) => {
      const path = posix.join(folder, entry);
      return createFinding(map, event, { name: path, path, target: join(projectFolder, entry) });
    });
}

/** Under a bundler, a folder with emitted files stands for the bundler's, not the sources'. */
function findListedFolder(
  map: ProjectMap,
  folder: string,
  isRelative: boolean,
): string | undefined {
  const [inProject, inBundle] = map.toProjectPaths(folder).filter((place) => existsSync(place));
  if (inBundle === undefined || isRelative) return inProject;
  const holdsEmittedFiles = [...map.tree.values()].some(
    (file) => 'source' in file && isWithin(inBundle, file.source),
  );
  return folder === '.' || holdsEmittedFiles ? inBundle : inProject;
}

/**
 * Resolvers that are written in JavaScript look into each node_modules on the way up, as Node does.
 * Such a look is no miss if the package lies further up, or if it is only for the folder itself.
 */
function isStepOfResolution(map: ProjectMap, { action, subject }: RunEvent): boolean {
  if (action !== 'check') return false;
  if (FOLDER_OF_PACKAGES.test(subject)) return true;
  const folder = packageOfPath(`${map.toArtifactPath(subject)}/`);
  const packageDir = join(isWithin(map.layerDir, subject) ? map.layerDir : map.artifactDir, folder);
  if (folder === '' || existsSync(packageDir)) return false;
  return resolvePackage(dirname(packageDir), installedNameOf(folder)) !== undefined;
}
