import { posix } from 'node:path';
import { hexDigest, integrityOf } from '../../encoding/digest.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import { isOptional, isPeer, type PlannedPackage } from '../../npm/graph.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import type { Entry } from './document.ts';

const HASH_LENGTH = 16;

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
  return [`${pkg.name}@${spellByContent(path, data)}`, summary, integrityOf(data)];
}

/**
 * Bun 1.3 and earlier cache a local tarball by its path as the entry spells it, and ignore its
 * hash. They would install the code of an earlier build, or of another project. So the path takes
 * a detour that differs with the content, such as `vendor/<hash>/../lib.tgz`.
 */
function spellByContent(path: string, data: Uint8Array): string {
  const hash = hexDigest('sha256', data).slice(0, HASH_LENGTH);
  return `${posix.dirname(path)}/${hash}/../${posix.basename(path)}`;
}
