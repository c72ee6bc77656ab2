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
  const optionalPeers = pkg.edges
    .filter((edge) => isPeer(edge) && isOptional(edge))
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
