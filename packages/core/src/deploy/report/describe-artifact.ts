import { groupBy } from '../../control/memoize.ts';
import { sizeOf } from '../../files/file-content.ts';
import { packageOfPath, listPackagesInTree } from '../../files/packages-in-tree.ts';
import { LAYER_ROOT, sortedFiles, type FileTree } from '../../model/file-tree.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageLabel } from '../../npm/graph.ts';
import { planLayout } from '../../npm/hoist.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Miss } from '../../trace/miss.ts';
import { shortestChainTo } from './package-chain.ts';
import type { ArtifactReport, FileReport, PackageReport } from './report.ts';

/** What is known of why an artifact's files are there. */
export interface Provenance {
  reasons: ReadonlyMap<string, FileReason>;
  misses: Miss[];
}

export function describeArtifact(
  plan: Plan,
  artifactPath: string,
  tree: FileTree,
  { reasons, misses }: Provenance,
  leftBehind: LeftBehind[],
): ArtifactReport {
  const files = sortedFiles(tree).map(([path, file]) => ({
    path,
    size: sizeOf(file),
    ...(reasons.get(path) ?? { reason: defaultReasonOf(path) }),
  }));
  const packages = describePackages(plan, tree, files);
  return {
    name: plan.name,
    path: artifactPath,
    size: totalSizeOf(files),
    packages,
    files,
    duplicates: findDuplicates(packages),
    misses,
    leftBehind,
  };
}

/** The reason of a file for which no step of the build gave one. */
function defaultReasonOf(path: string): FileReason['reason'] {
  if (packageFolderOf(path) === '') return 'added';
  return path.includes('/.bin/') ? 'generated' : 'package';
}

/** The folder of the package that holds a file, or `''` if the file is in no package. */
function packageFolderOf(path: string): string {
  const prefix = path.startsWith(`${LAYER_ROOT}node_modules/`) ? LAYER_ROOT : '';
  const folder = packageOfPath(path.slice(prefix.length));
  return folder === '' ? '' : prefix + folder;
}

function describePackages(plan: Plan, tree: FileTree, files: FileReport[]): PackageReport[] {
  const filesByFolder = groupBy(files, ({ path }) => packageFolderOf(path));
  const packagesByKey = new Map(plan.packages.map((pkg) => [pkg.key, pkg]));
  const packagesByLabel = groupBy(plan.packages, packageLabel);
  return listPackageFolders(plan, tree).map(([folder, { name = folder, version = '' }]) => {
    const pkg = packagesByLabel.get(`${name}@${version}`)?.[0];
    const chain = shortestChainTo(pkg, packagesByKey);
    const directDependency = plan.dependencies.find(({ target }) => target === chain[0]?.key);
    return {
      path: folder,
      name,
      version,
      size: totalSizeOf(filesByFolder.get(folder) ?? []),
      chain: chain.map(packageLabel),
      reasons: directDependency?.reasons ?? [],
    };
  });
}

function listPackageFolders(
  plan: Plan,
  tree: FileTree,
): [folder: string, manifest: Pick<Manifest, 'name' | 'version'>][] {
  const manifests = listPackagesInTree(tree);
  if (manifests.size > 0) return [...manifests];
  // With no modules in the artifact, the packages are those that an install will bring.
  return planLayout(graphOf(plan)).map(({ path, pkg }) => [path, pkg]);
}

function findDuplicates(packages: PackageReport[]): ArtifactReport['duplicates'] {
  return [...groupBy(packages, ({ name }) => name)]
    .map(([name, copies]) => ({
      name,
      versions: [...new Set(copies.map(({ version }) => version))].toSorted(),
    }))
    .filter(({ versions }) => versions.length > 1);
}

function totalSizeOf(files: FileReport[]): number {
  return files.reduce((total, { size }) => total + size, 0);
}
