import { integrityOf } from '../../encoding/digest.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import { isOptional, isPeer, type PlannedPackage } from '../../npm/graph.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import type { Entry } from './document.ts';

export function buildTarballEntry(
  pkg: PlannedPackage,
  { path, data, manifest }: EmbeddedTarball,
): Entry {
  const { dependencies, optionalDependencies, peerDependencies, bin } = manifest;
  // Bun refuses a lockfile that lacks a required peer, so it lists an unmet one as optional.
  const optionalPeers = pkg.edges
    .filter((edge) => isPeer(edge) && (isOptional(edge) || edge.target === undefined))
    .map(({ name }) => name);
  const summary = {
    dependencies,
    optionalDependencies,
    peerDependencies,
    ...unlessEmpty('optionalPeers', optionalPeers),
    bin,
  };
  return [`${pkg.name}@${path}`, summary, integrityOf(data)];
}
