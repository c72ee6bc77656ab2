import { posix } from 'node:path';
import { manifestAt, resolveInTree } from '../../../files/packages-in-tree.ts';
import type { External } from '../../../model/bundle.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Plan } from '../../../model/plan.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { resolveExportedTargets, hasExports, pathOfUrl } from '../../../npm/package-exports.ts';
import { packageNameOf } from '../../../npm/specifier.ts';

/** What Node may add to the path of a folder. */
const FOLDER_ENDINGS = ['/index.js', '/index.json', '/index.node'];
/** What Node may add to a path that is either a file's or a folder's. */
const ALL_ENDINGS = ['', '.js', '.json', '.node', ...FOLDER_ENDINGS];

/** Checks that the direct dependencies are there, and that the bundle's imports find files. */
export function findExternalFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  dependencies: Plan['dependencies'],
  externals: External[],
): string[] {
  const requiredNames = new Set(
    dependencies.filter(({ kind }) => kind !== 'optional').map(({ name }) => name),
  );
  const faults = [...requiredNames]
    .filter((name) => !resolveInTree(tree, '', name))
    .map((name) => `${name} is a dependency, but is not in node_modules`);

  for (const { request, optional, esm } of externals) {
    const name = packageNameOf(request) ?? '';
    if (optional || !requiredNames.has(name)) continue;
    const dir = resolveInTree(tree, '', name);
    // A package that is absent altogether has been reported above.
    if (dir === undefined) continue;
    const manifest = packages.get(dir) ?? {};
    const subpath = `.${request.slice(name.length)}`;
    const by = esm === true ? 'import' : 'require';
    const problem = hasExports(manifest)
      ? findExportProblem(tree, dir, manifest, subpath, by)
      : findFileProblem(tree, dir, subpath, by);
    if (problem) faults.push(`the bundle imports "${request}", ${problem}`);
  }
  return faults;
}

/** Says why `subpath` cannot be loaded from the package in `dir`, which has `exports`. */
function findExportProblem(
  tree: FileTree,
  dir: string,
  manifest: Manifest,
  subpath: string,
  by: 'import' | 'require',
): string | undefined {
  const files = resolveExportedTargets(manifest, subpath, by).map((target) =>
    posix.join(dir, target),
  );
  if (files.length === 0) return `which that package does not export to \`${by}\``;
  if (files.some((file) => tree.has(file))) return undefined;
  return `but ${files[0]} is not in the artifact`;
}

/** Says why `subpath` cannot be loaded from the package in `dir`, which has no `exports`. */
function findFileProblem(
  tree: FileTree,
  dir: string,
  subpath: string,
  by: 'import' | 'require',
): string | undefined {
  // To `import`, a request is a URL, which may have escapes and a query.
  const path = by === 'import' ? (pathOfUrl(subpath) ?? subpath) : subpath;
  if (!isFoundByRequire(tree, dir, path)) return 'which is no file of that package in the artifact';
  const needsExactName = by === 'import' && path !== '.';
  if (needsExactName && !tree.has(posix.join(dir, path)))
    return "but `import` needs the file's full name, with its extension";
  return undefined;
}

/** Whether `path` leads to a file in `dir` by an extension, an index file or a folder's `main`. */
function isFoundByRequire(tree: FileTree, dir: string, path: string): boolean {
  const hasFile = (start: string, endings: string[]): boolean =>
    endings.some((ending) => tree.has(posix.join(dir, start + ending)));
  const { main } = manifestAt(tree, posix.join(dir, path).replace(/\/$/, '')) ?? {};
  if (hasFile(path, path === '.' ? FOLDER_ENDINGS : ALL_ENDINGS)) return true;
  return typeof main === 'string' && hasFile(`${path}/${main.replace(/\/$/, '')}`, ALL_ENDINGS);
}
