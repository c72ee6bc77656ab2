import { groupBy } from '../../control/memoize.ts';
import { sizeOf } from '../../files/file-content.ts';
import { packageOfPath, packagesInTree } from '../../files/packages-in-tree.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import { planLayout } from '../../npm/hoist.ts';
import type { Miss } from '../../trace/miss.ts';
import type { ArtifactReport } from './report.ts';

/** What is known of why an artifact's files are there. */
export interface Provenance {
  reasons: ReadonlyMap<string, FileReason>;
  misses: Miss[];
}

export function describeArtifact(
  plan: Plan,
  path: string,
  tree: FileTree,
  { reasons, misses }: Provenance,
): ArtifactReport {
  const ownerOf = (file: string): string => {
    const layer = /^nodejs\/(?=node_modules\/)/.exec(file)?.[0] ?? '';
    const owner = packageOfPath(file.slice(layer.length));
    return owner && layer + owner;
  };
  const files = sortedFiles(tree).map(([file, entry]) => ({
    path: file,
    size: sizeOf(entry),
    ...(reasons.get(file) ?? { reason: usualReason(file, ownerOf(file)) }),
  }));
  const byOwner = groupBy(files, (file) => ownerOf(file.path));
  const total = (some: { size: number }[] = []): number =>
    some.reduce((sum, { size }) => sum + size, 0);
  const byKey = new Map(plan.packages.map((pkg) => [pkg.key, pkg]));
  const byLabel = groupBy(plan.packages, packageLabel);
  const chainTo = (pkg: PlannedPackage | undefined): PlannedPackage[] =>
    pkg ? [...chainTo(byKey.get(pkg.parent ?? '')), pkg] : [];

  const manifests = packagesInTree(tree);
  // With no modules in the artifact, the packages are those that an install will bring.
  const planned =
    manifests.size === 0
      ? planLayout(graphOf(plan)).map(({ path: dir, pkg }) => [dir, pkg] as const)
      : [];
  const packages = [...manifests, ...planned].map(([dir, { name = dir, version = '' }]) => {
    const chain = chainTo(byLabel.get(`${name}@${version}`)?.[0]);
    const direct = plan.dependencies.find(({ target }) => target === chain[0]?.key);
    return {
      path: dir,
      name,
      version,
      size: total(byOwner.get(dir)),
      chain: chain.map(packageLabel),
      reasons: direct?.reasons ?? [],
    };
  });
  const duplicates = [...groupBy(packages, ({ name }) => name)]
    .map(([name, copies]) => ({
      name,
      versions: [...new Set(copies.map(({ version }) => version))].toSorted(),
    }))
    .filter(({ versions }) => versions.length > 1);
  return { name: plan.name, path, size: total(files), packages, files, duplicates, misses };
}

function usualReason(path: string, owner: string): FileReason['reason'] {
  return owner === '' ? 'added' : path.includes('/.bin/') ? 'generated' : 'package';
}
