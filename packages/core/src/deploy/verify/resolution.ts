import { posix } from 'node:path';
import { groupBy } from '../../control/memoize.ts';
import { manifestAt, resolveInTree } from '../../files/packages-in-tree.ts';
import type { External } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { packageLabel } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { exportedTargets, hasExports, pathOfUrl } from '../../npm/package-exports.ts';
import { describePlatform, isNamedFor, type Platform } from '../../npm/platform.ts';
import { packageNameOf, sameVersion } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';

const ENDINGS = ['', '.js', '.json', '.node'];
const INDEXES = ['/index.js', '/index.json', '/index.node'];

/** The bundle's imports of shipped packages that lead to no file in the tree. */
export function externalFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  dependencies: Plan['dependencies'],
  externals: External[],
): string[] {
  const required = new Set(
    dependencies.filter(({ kind }) => kind !== 'optional').map(({ name }) => name),
  );
  const faults = [...required]
    .filter((name) => !resolveInTree(tree, '', name))
    .map((name) => `${name} is a dependency, but is not in node_modules`);
  for (const { request, optional, esm } of externals) {
    const name = packageNameOf(request) ?? '';
    const dir = required.has(name) && !optional ? resolveInTree(tree, '', name) : undefined;
    if (dir === undefined) continue;
    const subpath = `.${request.slice(name.length)}`;
    const problem = problemWith(tree, dir, packages.get(dir) ?? {}, subpath, esm === true);
    if (problem) faults.push(`the bundle imports "${request}", ${problem}`);
  }
  return faults;
}

function problemWith(
  tree: FileTree,
  dir: string,
  manifest: Manifest,
  subpath: string,
  esm: boolean,
): string | undefined {
  const has = (path: string, endings = ['']): boolean =>
    endings.some((end) => tree.has(posix.join(dir, path + end)));
  if (hasExports(manifest)) {
    const by = esm ? 'import' : 'require';
    const targets = exportedTargets(manifest, subpath, by);
    if (targets.length === 0) return `which that package does not export to \`${by}\``;
    return targets.some((target) => has(target))
      ? undefined
      : `but ${posix.join(dir, targets[0] ?? '')} is not in the artifact`;
  }
  const path = esm ? (pathOfUrl(subpath) ?? subpath) : subpath;
  const folder = posix.join(dir, path).replace(/\/$/, '');
  const { main } = manifestAt(tree, folder) ?? {};
  const found =
    has(path, path === '.' ? INDEXES : [...ENDINGS, ...INDEXES]) ||
    (typeof main === 'string' &&
      has(`${path}/${main.replace(/\/$/, '')}`, [...ENDINGS, ...INDEXES]));
  if (!found) return 'which is no file of that package in the artifact';
  return esm && path !== '.' && !has(path)
    ? "but `import` needs the file's full name, with its extension"
    : undefined;
}

/** The dependencies of shipped packages that do not resolve in the tree to their planned version. */
export function dependencyFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  plan: Plan,
  settings: Settings,
  loose: boolean,
): string[] {
  const byKey = new Map(plan.packages.map((pkg) => [pkg.key, pkg]));
  const planned = groupBy(plan.packages, packageLabel);
  return [...packages].flatMap(([dir, { name, version }]) => {
    const edges = (planned.get(`${name}@${version}`) ?? []).flatMap((pkg) => pkg.edges);
    const needed = edges.filter(
      ({ kind, target, implied }) => (kind === 'prod' || kind === 'peer') && target && !implied,
    );
    return [...groupBy(needed, (edge) => edge.name)].flatMap(([wanted, variants]) => {
      const targets = variants.flatMap(({ target = '' }) => byKey.get(target) ?? []);
      if (settings.isExcluded(wanted) || targets.some((one) => settings.isExcluded(one.name)))
        return [];
      const place = resolveInTree(tree, dir, wanted);
      const found = place === undefined ? undefined : (packages.get(place)?.version ?? '');
      const right =
        found !== undefined &&
        (loose || targets.some((one) => !one.version || !found || sameVersion(one.version, found)));
      return right
        ? []
        : `${name}@${version} needs ${targets.map(packageLabel)[0]}, but finds ${found ?? 'nothing'}`;
    });
  });
}

/** Packages that get their native code from a package per platform, and lack the target's. */
export function platformPackageFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  { isExcluded }: Settings,
  target: Platform,
): string[] {
  return [...packages].flatMap(([dir, { name, optionalDependencies = {} }]) => {
    const wanted = Object.keys(optionalDependencies).filter((one) => isNamedFor(one, target));
    if (
      wanted.length === 0 ||
      wanted.some((one) => isExcluded(one) || resolveInTree(tree, dir, one))
    )
      return [];
    return `${name} needs ${wanted[0]} on ${describePlatform(target)}, which the lockfile lacks`;
  });
}
