import { isDeepStrictEqual } from 'node:util';
import { formatJson } from '../../encoding/json.ts';
import { tarMembers } from '../../formats/tar/tar.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { parsePublishedManifest, type Manifest } from '../../npm/manifest.ts';
import { manifestWith, type Library } from '../split/library.ts';
import type { Changes } from './release.ts';

const MANIFEST = 'package.json';

/** In these the first key that matches wins, so their order is content. */
const ORDERED = new Set(['exports', 'imports', 'typesVersions']);

/** A package's files as they are published. */
export function renderPackage(
  library: Library,
  versions: ReadonlyMap<string, string>,
  gitHead: string | undefined,
): FileTree {
  const content = formatJson({ ...manifestWith(library, versions), gitHead });
  return new Map([...library.files, [MANIFEST, { content }]]);
}

/** Compares contents alone, since each packer has its own modes, times and manifest layout. */
export function comparePackages(published: FileTree, current: FileTree): Changes {
  const [before, after] = [contentsOf(published), contentsOf(current)];
  const [old, fresh] = [manifestIn(before), manifestIn(after)];
  const same = (field: string): boolean =>
    ORDERED.has(field)
      ? JSON.stringify(old[field]) === JSON.stringify(fresh[field])
      : isDeepStrictEqual(old[field], fresh[field]);
  return {
    added: [...after.keys()].filter((path) => !before.has(path)),
    removed: [...before.keys()].filter((path) => !after.has(path)),
    changed: [...after].flatMap(([path, content]) =>
      path !== MANIFEST && before.get(path)?.equals(content) === false ? path : [],
    ),
    fields: Object.keys({ ...old, ...fresh })
      .filter((field) => field !== 'gitHead' && !same(field))
      .toSorted(),
  };
}

function contentsOf(tree: FileTree): Map<string, Buffer> {
  return new Map([...tarMembers(tree)].map(({ path, content }) => [path, content]));
}

function manifestIn(contents: Map<string, Buffer>): Manifest {
  return parsePublishedManifest(MANIFEST, contents.get(MANIFEST)?.toString() ?? '{}');
}
