import { fingerprint } from '../../encoding/digest.ts';
import { isPeer, packageAt, packageLabel } from '../../npm/graph.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { packageId, patchHashOf } from './document.ts';

/** The snapshot key of each selected package. A key names its peers, so it changes where they did. */
export function snapshotKeys(selection: PrunedGraph, legacy: boolean): Map<string, string> {
  const labels = new Set([...selection.packages.values()].map(packageLabel));
  const keys = new Map<string, string>();
  const taken = new Set<string>();
  for (const pkg of selection.packages.values()) {
    const tarball = selection.embedded.get(pkg.key);
    let key = pkg.source;
    const peers = pkg.edges
      .flatMap((edge) =>
        isPeer(edge) && edge.target !== undefined
          ? packageLabel(packageAt(selection, edge.target))
          : [],
      )
      .toSorted();
    const id = tarball ? `${legacy ? '' : `${pkg.name}@`}file:${tarball.path}` : packageId(key);
    const named = key
      .slice(id.length)
      .split(/[()]+/)
      .filter((part) => part.includes('@'));
    if (
      tarball ||
      named.some((one) => !labels.has(one)) ||
      peers.some((one) => !named.includes(one))
    ) {
      const patch = tarball ? undefined : patchHashOf(key);
      key =
        id +
        [...(patch ? [`patch_hash=${patch}`] : []), ...peers].map((part) => `(${part})`).join('');
    }
    // Copies that differ only further down. pnpm has such suffixes too, in place of long ones.
    if (taken.has(key)) key += `(${fingerprint([pkg.key])})`;
    taken.add(key);
    keys.set(pkg.key, key);
  }
  return keys;
}
