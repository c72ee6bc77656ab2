import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { applyPatch } from '@package-splitter/runtime/patch/apply-patch';
import { messageOf, PackageSplitterError } from '../../errors/errors.ts';
import type { ArtifactFile, FileTree } from '../../model/file-tree.ts';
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
  for (const patchPath of patchPaths) {
    const patch = project.repository.text(patchPath);
    try {
      patchTree(tree, patch, pkg.name);
    } catch (error) {
      throw new PackageSplitterError(
        'PATCH_FAILED',
        `The patch does not apply to ${packageLabel(pkg)}: ${messageOf(error)}.`,
        {
          file: resolve(project.root, patchPath),
          hint: 'Make the patch again for the locked version.',
          cause: error,
        },
      );
    }
  }
  return { ...packageFiles, files: [...tree] };
}

function patchTree(tree: FileTree, patch: string, packageName: string): void {
  const changes = applyPatch(patch, packageName, (path) => readFileText(tree.get(path)));
  for (const [path, content] of changes) {
    const executable = isExecutable(tree.get(path));
    if (content === null) tree.delete(path);
    else tree.set(path, { content, executable });
  }
}

function readFileText(file: ArtifactFile | undefined): string | undefined {
  if (!file || 'link' in file) return undefined;
  const bytes = 'source' in file ? readFileSync(file.source) : Buffer.from(file.content);
  return bytes.toString();
}

function isExecutable(file: ArtifactFile | undefined): boolean {
  if (!file || 'link' in file) return false;
  return file.executable ?? ('source' in file && (statSync(file.source).mode & 0o111) !== 0);
}
