// Adds the files that a package holds just as they are.
import { addFiles, type ArtifactFile, type FileTree } from '../../../model/file-tree.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { hasCodeExtension } from '../codebase/paths.ts';
import type { Layout } from '../plan/layout.ts';
import { findMovedFiles } from './moved-files.ts';

/**
 * `include` may well name a file that the code was seen to reach, so that is not a conflict. It
 * replaces an asset, but a script keeps its rewritten imports.
 */
export function addExtraFiles(
  tree: FileTree,
  codebase: Codebase,
  layout: Layout,
  extraFiles: FileTree,
): void {
  const isRenderedCode = (place: string, file: ArtifactFile): boolean => {
    if (!('source' in file) || !hasCodeExtension(place)) return false;
    const path = codebase.pathOf(file.source);
    return layout.files.has(path) && layout.place(path) === place;
  };
  const newFiles = new Map([...extraFiles].filter(([place, file]) => !isRenderedCode(place, file)));
  for (const place of newFiles.keys()) if (!hasCodeExtension(place)) tree.delete(place);
  addFiles(tree, newFiles, 'one from `include`');
}

/**
 * Copies the rest of the folders that the code reads. No file that is there already is replaced.
 */
export function addDataFiles(tree: FileTree, codebase: Codebase, layout: Layout): void {
  for (const [reader, { dataFiles }] of layout.files) {
    const movedFiles = new Set(findMovedFiles(layout, reader, dataFiles));
    for (const path of dataFiles) {
      const [file, place] = [codebase.tree.get(path), layout.place(path)];
      if (movedFiles.has(path)) codebase.leaveBehind('moved', path);
      else if (file && !tree.has(place) && place !== 'package.json') tree.set(place, file);
    }
  }
}
