import { posix } from 'node:path';
import { PackageSplitterError, shortList } from '../../../errors/errors.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { recordIn, type Manifest } from '../../../npm/manifest.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { isDeclaration } from '../codebase/paths.ts';
import type { Layout } from '../render/render-files.ts';

const LOCAL_SPEC = /^(?:workspace|link|file|portal|catalog|patch|inherit):|^\.{0,2}\//;

/** Checks a finished package, after the options and hooks have had their say. */
export function checkLibrary(
  layout: Layout,
  manifest: Manifest,
  tree: FileTree,
  listed: string[],
  file: string,
): void {
  const edges = declaredEdges(manifest);
  const { main, types, module, bin, exports: map } = manifest;
  const absent = (path: string): boolean =>
    !path.includes('*') && path !== 'package.json' && !tree.has(path);
  const entries = [...layout.pkg.entries].filter(([, files]) => files.some(isScript));
  const untyped = entries.filter(([, files]) => !files.some(isDeclaration));
  const faults = [
    ...leaves([main, types, module, bin, map])
      .filter((path) => absent(posix.normalize(path)))
      .map((path) => `its manifest names ${path}, which is not in it`),
    ...(untyped.length < entries.length && !layout.pkg.keptExports ? untyped : []).map(
      ([subpath]) => `"${subpath}" has no declarations, though other entries do`,
    ),
    ...edges
      .filter(({ spec }) => LOCAL_SPEC.test(spec))
      .map(({ name, spec }) => `it depends on ${name}@${spec}, which only the repository has`),
    ...listed
      .filter((name) => !edges.some((edge) => edge.name === name))
      .map((name) => `it imports ${name}, which its manifest no longer lists`),
    ...[...layout.files].flatMap(([importer, { links }]) =>
      links.flatMap(({ link }) =>
        link.type === 'file' && tree.has(layout.place(importer)) && absent(layout.place(link.path))
          ? `${layout.place(importer)} imports ${layout.place(link.path)}, which is not in it`
          : [],
      ),
    ),
  ];
  if (faults.length === 0) return;
  throw new PackageSplitterError(
    'VERIFY_FAILED',
    `${layout.pkg.name} would not work:\n  ${shortList(faults, '\n  ')}`,
    {
      file,
      hint: 'Build what is missing, or correct the manifest, exclude pattern or hook that is at fault.',
    },
  );
}

function leaves(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return (Array.isArray(value) ? value : Object.values(recordIn(value))).flatMap(leaves);
}
