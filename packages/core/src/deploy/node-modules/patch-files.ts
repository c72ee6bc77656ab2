import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  applyPatches,
  PatchError,
  type PackageFile,
} from '@package-splitter/runtime/patch/apply-patch';
import { PackageSplitterError } from '../../errors/errors.ts';
import { modeOf } from '../../files/file-content.ts';
import type { ArtifactFile } from '../../model/file-tree.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import type { Project } from '../../project/project.ts';
import type { PackageFiles } from './package-files.ts';

/** Returns a package's files with these patches applied, unless they are already applied. */
export function withPatches(
  packageFiles: PackageFiles,
  pkg: PlannedPackage,
  patchPaths: string[],
  project: Project,
): PackageFiles {
  if (patchPaths.length === 0) return packageFiles;
  const tree = new Map(packageFiles.files);
  const patches = new Map(patchPaths.map((path) => [path, project.repository.text(path)]));
  try {
    const changes = applyPatches(patches, {
      name: pkg.name,
      isLockedByYarn: project.lockedBy === 'yarn-berry',
      programs: [...packageFiles.bins.values()],
      readFile: (path) => readFile(tree.get(path)),
    });
    for (const [path, file] of changes) {
      if (file) tree.set(path, file);
      else tree.delete(path);
    }
  } catch (error) {
    throw error instanceof PatchError ? createPatchFailedError(error, pkg, project) : error;
  }
  return { ...packageFiles, files: [...tree] };
}

function readFile(file: ArtifactFile | undefined): PackageFile | undefined {
  if (!file || 'link' in file) return undefined;
  if ('content' in file) {
    return { content: Buffer.from(file.content), executable: file.executable ?? false };
  }
  return { content: readFileSync(file.source), executable: modeOf(file) === 0o755 };
}

function createPatchFailedError(
  error: PatchError,
  pkg: PlannedPackage,
  project: Project,
): PackageSplitterError {
  const problem = `The patch does not apply to ${packageLabel(pkg)}: ${error.message}.`;
  return new PackageSplitterError('PATCH_FAILED', problem, {
    file: resolve(project.root, error.patchPath),
    hint: 'Make the patch again for the locked version.',
    cause: error,
  });
}
