import { integrityOf } from '../../encoding/digest.ts';
import { sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { declaredEdges, isOptional, isPeer, type PlannedPackage } from '../../npm/graph.ts';
import { hasInstallScript } from '../../npm/manifest.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import type { Fields } from './document.ts';

export function buildTarballEntry(
  pkg: PlannedPackage,
  { path, data, manifest }: EmbeddedTarball,
  isLegacy: boolean,
): Fields {
  const peers = declaredEdges(manifest).filter(isPeer);
  const peerDependencies = sortedRecord(peers.map(({ name, spec }) => [name, spec]));
  const peerDependenciesMeta = sortedRecord(
    peers.filter(isOptional).map(({ name }) => [name, { optional: true }]),
  );
  return {
    resolution: { integrity: integrityOf(data), tarball: `file:${path}` },
    name: isLegacy ? pkg.name : undefined,
    version: pkg.version,
    ...unlessEmpty('cpu', pkg.platform?.cpu ?? []),
    ...unlessEmpty('os', pkg.platform?.os ?? []),
    ...unlessEmpty('libc', pkg.platform?.libc ?? []),
    hasBin: manifest.bin ? true : undefined,
    patched: isLegacy && pkg.patches ? true : undefined,
    requiresBuild: isLegacy && hasInstallScript(manifest) ? true : undefined,
    ...unlessEmpty('peerDependencies', peerDependencies),
    ...unlessEmpty('peerDependenciesMeta', peerDependenciesMeta),
  };
}
