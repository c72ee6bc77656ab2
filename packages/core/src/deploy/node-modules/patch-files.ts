import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { applyPatch } from '../../../../runtime/src/patch/apply-patch.ts';
import { messageOf, PackageSplitterError } from '../../errors/errors.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import type { Project } from '../../project/project.ts';
import type { PackageFiles } from './package-files.ts';

/** A package's files with these patches applied, unless they already are. */
export function withPatches(
  files: PackageFiles,
  pkg: PlannedPackage,
  patches: string[],
  project: Project,
): PackageFiles {
  if (patches.length === 0) return files;
  const tree = new Map(files.files);
  const read = (path: string): string | undefined => {
    const file = tree.get(path);
    if (!file || 'link' in file) return undefined;
    return ('source' in file ? readFileSync(file.source) : Buffer.from(file.content)).toString();
  };
  for (const patch of patches) {
    const text = project.repository.text(patch);
    try {
      for (const [path, content] of applyPatch(text, pkg.name, read)) {
        const old = tree.get(path) ?? { content: '' };
        const executable =
          !('link' in old) &&
          (old.executable ?? ('source' in old && (statSync(old.source).mode & 0o111) !== 0));
        if (content === null) tree.delete(path);
        else tree.set(path, { content, executable });
      }
    } catch (error) {
      throw new PackageSplitterError(
        'PATCH_FAILED',
        `The patch does not apply to ${packageLabel(pkg)}: ${messageOf(error)}.`,
        {
          file: resolve(project.root, patch),
          hint: 'Make the patch again for the locked version.',
          cause: error,
        },
      );
    }
  }
  return { ...files, files: [...tree] };
}
