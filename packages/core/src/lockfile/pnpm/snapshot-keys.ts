import { fingerprint } from '../../encoding/digest.ts';
import {
  isPeer,
  packageAt,
  packageLabel,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { packageIdOf, patchHashOf } from './keys.ts';

/**
 * Maps the key of each planned package to the key of its snapshot in the pruned lockfile. A
 * snapshot's key names the package's peers, so it changes where the peers have changed.
 */
export function planSnapshotKeys(graph: PrunedGraph, isLegacy: boolean): Map<string, string> {
  const shippedLabels = new Set([...graph.packages.values()].map(packageLabel));
  const snapshotKeys = new Map<string, string>();
  const usedKeys = new Set<string>();
  for (const pkg of graph.packages.values()) {
    const tarball = graph.embedded.get(pkg.key);
    const peerLabels = listPeerLabels(graph, pkg);
    let key = tarball
      ? formatKey(tarballIdOf(pkg.name, tarball.path, isLegacy), pkg.source, peerLabels)
      : updateKey(pkg.source, peerLabels, shippedLabels);
    // Two copies of a package may differ only further down the graph. A hash tells them apart. pnpm
    // itself also writes a hash there, in place of long suffixes.
    if (usedKeys.has(key)) key += `(${fingerprint([pkg.key])})`;
    usedKeys.add(key);
    snapshotKeys.set(pkg.key, key);
  }
  return snapshotKeys;
}

/** The sorted `name@version` of each peer that is bound. */
function listPeerLabels(graph: Graph, pkg: PlannedPackage): string[] {
  const labels: string[] = [];
  for (const edge of pkg.edges) {
    if (!isPeer(edge) || edge.target === undefined) continue;
    labels.push(packageLabel(packageAt(graph, edge.target)));
  }
  return labels.toSorted();
}

function tarballIdOf(name: string, path: string, isLegacy: boolean): string {
  return isLegacy ? `file:${path}` : `${name}@file:${path}`;
}

/** Keeps the project's key if it names every bound peer, and no package that does not ship. */
function updateKey(originalKey: string, peerLabels: string[], shippedLabels: Set<string>): string {
  const id = packageIdOf(originalKey);
  const labelsInKey = originalKey
    .slice(id.length)
    .split(/[()]+/)
    .filter((suffix) => suffix.includes('@'));
  const isAccurate =
    labelsInKey.every((label) => shippedLabels.has(label)) &&
    peerLabels.every((label) => labelsInKey.includes(label));
  return isAccurate ? originalKey : formatKey(id, originalKey, peerLabels);
}

/** A new key keeps the patch hash of the original one. */
function formatKey(id: string, originalKey: string, peerLabels: string[]): string {
  const patchHash = patchHashOf(originalKey);
  const suffixes = patchHash ? [`patch_hash=${patchHash}`, ...peerLabels] : peerLabels;
  return id + suffixes.map((suffix) => `(${suffix})`).join('');
}
