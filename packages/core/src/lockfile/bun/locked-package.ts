import {
  declaredEdges,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { listIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import type { Repository } from '../lockfile.ts';
import { isGitUrl } from '../origin.ts';
import { identityOf, idOf, summaryOf, type BunDocument, type Entry } from './document.ts';
import { installedNameOf, resolvePlace } from './keys.ts';
import type { BunReader } from './read.ts';
import { keyAt } from './resolve.ts';

const INTEGRITY = /^sha\d+-/;

export function toLockedPackage(reader: BunReader, key: string): LockedPackage {
  const { document, repository } = reader;
  const entry = document.entryAt(key);
  const { name, resolution } = identityOf(entry);
  const summary = summaryOf(entry);
  const origin = originOf(resolution, entry);
  const patchPath = reader.patchPaths[`${name}@${resolution}`];
  return {
    key,
    name,
    // Only a registry package has its version in the lockfile.
    version: origin.type === 'registry' ? resolution : findInstalledVersion(repository, key),
    origin,
    edges: resolveEdges(document, key, summary),
    integrity: integrityIn(entry),
    platform: platformLimits(summary),
    hoisted: document.placesById.get(idOf(entry))?.includes(name),
    bin: summary.bin,
    patches: patchPath === undefined ? undefined : [patchPath],
  };
}

function resolveEdges(
  document: BunDocument,
  place: string,
  summary: Record<string, unknown>,
): Edge[] {
  // Bun has a list of `optionalPeers` where a manifest has `peerDependenciesMeta`.
  const peerDependenciesMeta = Object.fromEntries(
    listIn(summary.optionalPeers).map((name) => [name, { optional: true }]),
  );
  const edges: Edge[] = [];
  for (const edge of declaredEdges(Object.assign({ peerDependenciesMeta }, summary))) {
    const targetPlace = resolvePlace(document.entries, place, edge.name);
    // Bundled packages are part of their owner's files, so no edge leads to them.
    if (targetPlace !== undefined && document.bundleOwnerOf(targetPlace) !== undefined) continue;
    edges.push(withTarget(edge, keyAt(document, targetPlace)));
  }
  return edges;
}

function findInstalledVersion(repository: Repository, place: string): string {
  return repository.installed(installedNameOf(place))?.manifest.version ?? '';
}

function originOf(resolution: string, [, url]: Entry): Origin {
  if (isGitUrl(resolution)) return { type: 'git', url: resolution };
  if (/^https?:/.test(resolution)) return { type: 'url', url: resolution };
  // The URL is empty for the default registry.
  if (typeof url === 'string') return { type: 'registry', url: url || undefined };
  return { type: 'archive', path: resolution };
}

function integrityIn(entry: Entry): string | undefined {
  // The id of a package with a name such as `sha1-file` starts like a hash.
  return listIn(entry).find((text) => INTEGRITY.test(text) && text !== idOf(entry));
}
