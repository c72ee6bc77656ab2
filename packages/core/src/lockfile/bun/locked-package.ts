import { withTarget, type Edge, type LockedPackage, type Origin } from '../../npm/graph.ts';
import { listIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import { isGitUrl } from '../origin.ts';
import { edgesOf, identityOf, idOf, summaryOf, type BunDocument, type Entry } from './document.ts';
import { installedNameOf, resolvePlace } from './keys.ts';
import type { BunReader } from './read.ts';
import { findTarballPath } from './tarball-paths.ts';

const INTEGRITY = /^sha\d+-/;

export function toLockedPackage(reader: BunReader, key: string): LockedPackage {
  const { document } = reader;
  const entry = document.entryAt(key);
  const { name, resolution } = identityOf(entry);
  const summary = summaryOf(entry);
  const origin = originOf(document, key);
  const patchPath = reader.patchPaths[`${name}@${resolution}`];
  return {
    key,
    name,
    // Only a registry package has its version in the lockfile.
    version: origin.type === 'registry' ? resolution : findInstalledVersion(reader, key),
    origin,
    edges: resolveEdges(reader, key),
    integrity: integrityIn(entry),
    platform: platformLimits(summary),
    hoisted: reader.keyAt(name) === key,
    bin: summary.bin,
    patches: patchPath === undefined ? undefined : [patchPath],
  };
}

function resolveEdges({ document, keyAt }: BunReader, place: string): Edge[] {
  const entry = document.entryAt(place);
  // These optional dependencies did not resolve. What lies above under their names is not theirs.
  const unresolvedNames = listIn(summaryOf(entry).unresolved);
  const edges: Edge[] = [];
  for (const edge of edgesOf(entry)) {
    const isUnresolved = unresolvedNames.includes(edge.name);
    const targetPlace = isUnresolved ? undefined : resolvePlace(document.entries, place, edge.name);
    // Bundled packages are part of their owner's files, so the owner has no edge to them.
    if (targetPlace !== undefined && document.bundleOwnerOf(targetPlace) === place) continue;
    edges.push(withTarget(edge, keyAt(targetPlace)));
  }
  return edges;
}

/** Empty if the package is not installed, or cannot be told from another that has its name. */
function findInstalledVersion(reader: BunReader, place: string): string {
  const { name } = identityOf(reader.document.entryAt(place));
  const ids = reader
    .placesByName()
    .get(name)
    ?.map((other) => idOf(reader.document.entryAt(other)));
  if (new Set(ids).size > 1) return '';
  return reader.repository.installed(installedNameOf(place))?.manifest.version ?? '';
}

function originOf(document: BunDocument, place: string): Origin {
  const entry = document.entryAt(place);
  const { resolution } = identityOf(entry);
  if (isGitUrl(resolution)) return { type: 'git', url: resolution };
  if (/^https?:/.test(resolution)) return { type: 'url', url: resolution };
  // The URL is empty for the default registry.
  const [, url] = entry;
  if (typeof url === 'string') return { type: 'registry', url: url || undefined };
  return { type: 'archive', path: findTarballPath(document, place, resolution) };
}

function integrityIn(entry: Entry): string | undefined {
  // The id of a package with a name such as `sha1-file` starts like a hash.
  return listIn(entry).find((text) => INTEGRITY.test(text) && text !== idOf(entry));
}
