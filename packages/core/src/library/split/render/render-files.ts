import { posix } from 'node:path';
import { formatJson } from '../../../encoding/json.ts';
import { addFiles, type FileTree } from '../../../model/file-tree.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import type { AssignedFile } from '../assign/assignment.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isManifest } from '../codebase/paths.ts';
import type { Layout } from '../plan/layout.ts';
import { typeFieldOf } from '../plan/module-types.ts';
import { typeInScope } from '../plan/type-scopes.ts';
import { applyEdits, planEdits, type Edit } from './edits.ts';
import { findMovedFiles } from './moved-files.ts';
import { planRequestChanges } from './requests.ts';
import type { SourceMapRenderer } from './rewrite-source-map.ts';
import type { SourceMap, SourceMapReader } from './source-map.ts';

/** What rendering shares between the packages. */
export interface Renderer {
  codebase: Codebase;
  /** The name that each package is published under, by the name that it was defined with. */
  publishedNames: ReadonlyMap<string, string>;
  sourceMapOf: SourceMapReader;
  renderSourceMap: SourceMapRenderer;
}

/**
 * Puts a package's files at their places, with their imports rewritten and their source maps
 * adjusted. The result lacks the package's own package.json.
 */
export function renderFiles(renderer: Renderer, layout: Layout): FileTree {
  const { codebase } = renderer;
  const tree: FileTree = new Map();
  const manifestsByFolder = new Map<string, Manifest>();
  for (const [path, assignedFile] of layout.files) {
    if (isManifest(path)) {
      // Only these fields are kept: others, such as `exports`, would change how files resolve.
      const { name, version, description } = codebase.manifest(posix.dirname(path));
      manifestsByFolder.set(posix.dirname(layout.place(path)), { name, version, description });
    } else {
      addFiles(tree, renderFile(renderer, layout, path, assignedFile), codebase.absolute(path));
    }
  }
  addInnerManifests(tree, layout, manifestsByFolder);
  return tree;
}

/** Adds a package.json to each inner folder whose manifest is read, or that sets a `type`. */
function addInnerManifests(
  tree: FileTree,
  layout: Layout,
  manifestsByFolder: Map<string, Manifest>,
): void {
  for (const dir of new Set([...manifestsByFolder.keys(), ...layout.typeScopes.keys()])) {
    if (dir === '.') continue;
    const type = typeFieldOf(typeInScope(layout.typeScopes, dir), layout);
    const content = formatJson({ ...manifestsByFolder.get(dir), type });
    tree.set(`${dir}/package.json`, { content });
  }
}

/** Renders one file, and its source map if that is a file of its own. */
function renderFile(
  renderer: Renderer,
  layout: Layout,
  path: string,
  { links, locatedFiles }: AssignedFile,
): FileTree {
  const { codebase } = renderer;
  const place = layout.place(path);
  const movedFiles = findMovedFiles(layout, path, locatedFiles);
  const requestChanges = planRequestChanges(layout, renderer.publishedNames, path, links);
  const sourceMap = renderer.sourceMapOf(path);
  const executable = Object.values(layout.pkg.bin).includes(path);

  const file = codebase.tree.get(path);
  const isUnchanged = requestChanges.length === 0 && movedFiles.length === 0 && !sourceMap;
  if (file && isUnchanged)
    return new Map([[place, executable && !('link' in file) ? { ...file, executable } : file]]);

  const code = codebase.text(path);
  const edits = planEdits(codebase, layout, path, requestChanges, movedFiles);
  const files: FileTree = new Map();
  if (sourceMap) {
    const mapText = renderer.renderSourceMap(sourceMap, code, edits, place);
    if (!sourceMap.isInline) files.set(`${place}.map`, { content: mapText });
    edits.push(planUrlEdit(sourceMap, mapText, place));
  }
  return files.set(place, { content: applyEdits(code, edits), executable });
}

/** Points the `sourceMappingURL` comment of the file at `place` to its new map. */
function planUrlEdit({ isInline, urlSpan }: SourceMap, mapText: string, place: string): Edit {
  const url = isInline
    ? `data:application/json;base64,${Buffer.from(mapText).toString('base64')}`
    : encodeURI(`${posix.basename(place)}.map`);
  return { ...urlSpan, text: url };
}
