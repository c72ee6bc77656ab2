import { posix } from 'node:path';
import { PackageSplitterError, shortList } from '../../../errors/errors.ts';
import { needsRepository } from '../../../files/published-manifest.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { declaredEdges, type Edge } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { targetsIn } from '../codebase/conditions.ts';
import { INHERITED_RANGE } from '../codebase/partial-manifest.ts';
import { isDeclaration } from '../codebase/paths.ts';
import type { Definition } from '../define/definition.ts';
import type { Layout } from '../plan/layout.ts';

/**
 * Checks a finished package, after the options and hooks have changed it. Throws one error that
 * lists everything that would break for a consumer, and names `projectManifestFile` as its file.
 */
export function checkLibrary(
  layout: Layout,
  manifest: Manifest,
  files: FileTree,
  plannedDependencies: Edge[],
  projectManifestFile: string,
): void {
  const problems = [
    ...findMissingTargets(manifest, files),
    ...findUntypedEntries(layout.pkg),
    ...findDependencyProblems(manifest, plannedDependencies),
    ...findBrokenImports(layout, files),
  ];
  if (problems.length === 0) return;
  throw new PackageSplitterError(
    'VERIFY_FAILED',
    `${layout.pkg.name} would not work:\n  ${shortList(problems, '\n  ')}`,
    {
      file: projectManifestFile,
      hint:
        'Build what is missing, ' +
        'or correct the manifest, exclude pattern or hook that is at fault.',
    },
  );
}

function findMissingTargets(manifest: Manifest, files: FileTree): string[] {
  const { main, types, module, bin, exports } = manifest;
  return targetsIn([main, types, module, bin, exports])
    .filter((target) => isMissing(files, posix.normalize(target)))
    .map((target) => `its manifest names ${target}, which is not in it`);
}

/** A package may have no declarations at all, but not for only some of its entries. */
function findUntypedEntries({ entries, keptExports }: Definition): string[] {
  // An `exports` that the user wrote is taken as intended.
  if (keptExports) return [];
  const scriptEntries = [...entries].filter(([, files]) => files.some(isScript));
  const untypedEntries = scriptEntries.filter(([, files]) => !files.some(isDeclaration));
  if (untypedEntries.length === scriptEntries.length) return [];
  return untypedEntries.map(
    ([subpath]) => `"${subpath}" has no declarations, though other entries do`,
  );
}

function findDependencyProblems(manifest: Manifest, plannedDependencies: Edge[]): string[] {
  const edges = declaredEdges(manifest);
  const localSpecProblems = edges
    .filter(({ spec }) => needsRepository(spec) || spec.startsWith(INHERITED_RANGE))
    .map(({ name, spec }) => `it depends on ${name}@${spec}, which only the repository has`);
  const unlistedProblems = plannedDependencies
    .filter(({ name }) => !edges.some((edge) => edge.name === name))
    .map(({ name }) => `it imports ${name}, which its manifest no longer lists`);
  return [...localSpecProblems, ...unlistedProblems];
}

/** Finds the imports of files that `exclude` or a hook removed, by files that remain. */
function findBrokenImports(layout: Layout, files: FileTree): string[] {
  const problems: string[] = [];
  for (const [importer, { links }] of layout.files) {
    const importerPlace = layout.place(importer);
    if (!files.has(importerPlace)) continue;
    for (const { link } of links) {
      if (link.type === 'file' && isMissing(files, layout.place(link.path)))
        problems.push(`${importerPlace} imports ${layout.place(link.path)}, which is not in it`);
    }
  }
  return problems;
}

/** Patterns are not checked, and package.json is kept apart from the other files. */
function isMissing(files: FileTree, path: string): boolean {
  return !path.includes('*') && path !== 'package.json' && !files.has(path);
}
