import { isDeepStrictEqual } from 'node:util';
import { readRegularFiles } from '../../formats/tar/pack-tarball.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { parsePublishedManifest, type Manifest } from '../../npm/manifest.ts';
import type { Changes } from './release.ts';

const MANIFEST = 'package.json';

/** In these fields the first key that matches wins, so a new order of the keys is a change. */
const ORDERED_FIELDS = new Set(['exports', 'imports', 'typesVersions']);

/** The content of each regular file, by its path. */
type Contents = Map<string, Buffer>;

/** Compares only contents, because each packer has its own modes, times and manifest layout. */
export function comparePackages(publishedTree: FileTree, currentTree: FileTree): Changes {
  const oldContents = readContents(publishedTree);
  const newContents = readContents(currentTree);
  return {
    added: [...newContents.keys()].filter((path) => !oldContents.has(path)),
    removed: [...oldContents.keys()].filter((path) => !newContents.has(path)),
    changed: listEditedFiles(oldContents, newContents),
    fields: listChangedFields(parseManifestIn(oldContents), parseManifestIn(newContents)),
  };
}

function readContents(tree: FileTree): Contents {
  return new Map([...readRegularFiles(tree)].map(({ path, content }) => [path, content]));
}

/** The manifest is left out here, because it is compared field by field. */
function listEditedFiles(oldContents: Contents, newContents: Contents): string[] {
  const paths: string[] = [];
  for (const [path, newContent] of newContents) {
    const oldContent = oldContents.get(path);
    if (path !== MANIFEST && oldContent && !oldContent.equals(newContent)) paths.push(path);
  }
  return paths;
}

function parseManifestIn(contents: Contents): Manifest {
  return parsePublishedManifest(MANIFEST, contents.get(MANIFEST)?.toString() ?? '{}');
}

/** `gitHead` changes with every commit to the repository, so it does not count. */
function listChangedFields(oldManifest: Manifest, newManifest: Manifest): string[] {
  return Object.keys({ ...oldManifest, ...newManifest })
    .filter((field) => field !== 'gitHead')
    .filter((field) => !isSameValue(field, oldManifest[field], newManifest[field]))
    .toSorted();
}

function isSameValue(field: string, oldValue: unknown, newValue: unknown): boolean {
  if (ORDERED_FIELDS.has(field)) return JSON.stringify(oldValue) === JSON.stringify(newValue);
  return isDeepStrictEqual(oldValue, newValue);
}
