import { posix } from 'node:path';
import { formatJson } from '../../../encoding/json.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import { addFiles, type FileTree } from '../../../model/file-tree.ts';
import type { Load } from '../../../trace/scan/script-scan.ts';
import type { Assignment, Carried } from '../assign/assign-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Link } from '../assign/links.ts';
import { typeField, type ModuleTypes } from '../plan/module-types.ts';
import { findPathsTo } from './moved-files.ts';
import {
  declarationOf,
  isDeclaration,
  isRelative,
  requestFor,
  scriptOf,
} from '../codebase/paths.ts';
import { findLiterals, keyOf } from '../codebase/scan.ts';
import type { Edit, mapWriter, SourceMap } from './source-map.ts';

/** What is known of one package once its files are chosen. */
export interface Layout extends Assignment, ModuleTypes {
  place(path: string): string;
  /** The `type` of each folder that needs a package.json. */
  scopes: Map<string, ModuleType>;
  /** The folders of the packages that it embeds. */
  embedded: string[];
}

export interface Renderer {
  codebase: Codebase;
  /** The names that packages are published under. */
  names: ReadonlyMap<string, string>;
  mapOf(path: string): SourceMap | undefined;
  writeMap: ReturnType<typeof mapWriter>;
}

/** A package's files at their places, with their imports rewritten and their maps kept true. */
export function renderFiles(renderer: Renderer, layout: Layout): FileTree {
  const { codebase } = renderer;
  const tree: FileTree = new Map();
  const manifests = new Map<string, object>();
  for (const [path, carried] of layout.files) {
    const place = layout.place(path);
    if (posix.basename(path) === 'package.json') {
      const { name, version, description } = codebase.manifest(posix.dirname(path));
      manifests.set(posix.dirname(place), { name, version, description });
    } else addFiles(tree, renderFile(renderer, layout, path, carried), codebase.absolute(path));
  }
  const typeIn = (dir: string): ModuleType => layout.scopes.get(dir) ?? typeIn(posix.dirname(dir));
  for (const dir of new Set([...manifests.keys(), ...layout.scopes.keys()]))
    if (dir !== '.')
      tree.set(`${dir}/package.json`, {
        content: formatJson({ ...manifests.get(dir), type: typeField(typeIn(dir), layout) }),
      });
  return tree;
}

function renderFile(
  renderer: Renderer,
  layout: Layout,
  path: string,
  { links, fixed }: Carried,
): FileTree {
  const { codebase } = renderer;
  const place = layout.place(path);
  const moved = fixed.filter(
    (other) => requestFor(place, layout.place(other)) !== requestFor(path, other),
  );
  const changes = links.flatMap(({ load, link }) => {
    const request = requestOf(renderer, layout, path, load, link);
    return request === load.pattern ? [] : { load, request };
  });
  const map = renderer.mapOf(path);
  const executable = Object.values(layout.pkg.bin).includes(path);
  const file = codebase.tree.get(path);
  if (changes.length + moved.length === 0 && !map && file)
    return new Map([[place, executable && !('link' in file) ? { ...file, executable } : file]]);

  const code = codebase.text(path);
  const { found, stuck } = findPathsTo(moved, path, code);
  if (stuck !== undefined)
    throw cannotRewrite(codebase, path, `It finds ${stuck} by a computed path`);
  const literals = changes.length > 0 ? findLiterals(codebase.absolute(path), code) : undefined;
  const edits = changes
    .map(({ load, request }): Edit => {
      const literal = literals?.get(keyOf(load));
      if (literal) return { ...literal, text: escaped(request) };
      throw cannotRewrite(
        codebase,
        path,
        `At line ${load.line} it loads ${request} by a computed path`,
      );
    })
    .concat(
      found.map((one) => ({ ...one, text: escaped(requestFor(place, layout.place(one.file))) })),
    )
    .toSorted((a, b) => a.start - b.start);
  const files: FileTree = new Map();
  if (map) {
    const text = renderer.writeMap(map, code, edits, place);
    if (!map.inline) files.set(`${place}.map`, { content: text });
    const url = map.inline
      ? `data:application/json;base64,${Buffer.from(text).toString('base64')}`
      : encodeURI(`${posix.basename(place)}.map`);
    edits.push({ ...map.url, text: url });
  }
  const content = edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    code,
  );
  return files.set(place, { content, executable });
}

/** What a load has to ask for in the package. */
function requestOf(
  { names }: Renderer,
  layout: Layout,
  importer: string,
  { pattern, by }: Load,
  link: Link,
): string {
  if (link.type === 'sibling') return (names.get(link.name) ?? link.name) + link.subpath.slice(1);
  if (link.type === 'dependency') return link.request;
  if (link.type !== 'file') return pattern;
  const wanted = requestFor(layout.place(importer), layout.place(link.path));
  const unmoved = isRelative(pattern) && wanted === requestFor(importer, link.path);
  if (isDeclaration(pattern)) return unmoved ? pattern : wanted;
  // Node's `import` needs the file's full name, which a compiler may have left off.
  const lenient = isDeclaration(importer)
    ? layout.typeOf(importer) === 'commonjs' && link.path.endsWith('.d.ts')
    : by !== 'import';
  const exact = isDeclaration(importer) ? declarationOf(pattern) : pattern.replace(/[?#].*/, '');
  const complete = posix.basename(exact) === posix.basename(link.path);
  return unmoved && (lenient || complete) ? pattern : scriptOf(wanted);
}

function escaped(request: string): string {
  return request.replace(/["'`\\]|\$(?=\{)/g, String.raw`\$&`);
}

function cannotRewrite(codebase: Codebase, path: string, problem: string): PackageSplitterError {
  return new PackageSplitterError(
    'SPLIT_FAILED',
    `${problem}, and that file cannot stay in the same place from it.`,
    {
      file: codebase.absolute(path),
      hint: "Import it by a plain string, or move it into the package's own folder.",
    },
  );
}
