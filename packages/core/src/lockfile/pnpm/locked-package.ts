import type { Edge, LockedPackage, Origin } from '../../npm/graph.ts';
import { listIn, stringsIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { localOriginOf } from '../origin.ts';
import { checkLastEntry } from '../truncation.ts';
import { lockedPatchesOf, packageEntryOf, type PnpmDocument } from './document.ts';
import { packageIdOf, patchHashOf } from './keys.ts';
import { findPatchPath } from './patches.ts';
import type { PnpmReader } from './read.ts';
import { resolveEdges } from './resolve.ts';

export function toLockedPackage(reader: PnpmReader, key: string): LockedPackage {
  const { document } = reader;
  const entry = packageEntryOf(document, key);
  const resolution = stringsIn(entry.resolution) ?? {};
  const { name, version } = identityOf(document, key);
  const edges = resolveEdges(reader, key);
  if (key === reader.openSnapshot) checkOpenSnapshot(reader, key, edges);
  return {
    key,
    name,
    version,
    origin: originOf(key, resolution, document.isLegacy),
    edges,
    integrity: resolution.integrity,
    platform: platformLimits(entry),
    patches: findPatchPaths(reader, key),
  };
}

/** An entry has a `name` or a `version` field only where its key does not give it. */
export function identityOf(document: PnpmDocument, key: string): { name: string; version: string } {
  const { name, spec = '' } = splitDescriptor(packageIdOf(key).replace(/^\//, ''));
  const entry = packageEntryOf(document, key);
  return { name: listIn(entry.name)[0] ?? name, version: String(entry.version ?? spec) };
}

function checkOpenSnapshot(reader: PnpmReader, key: string, edges: Edge[]): void {
  const { document, repository, source } = reader;
  // A missing dependency is no sign of a cut if a pnpmfile hook, an override or
  // `ignoredOptionalDependencies` may have removed it.
  if (document.fields.pnpmfileChecksum !== undefined) return;
  const isLost = (dependencyName: string): boolean =>
    !edges.some((edge) => edge.name === dependencyName) &&
    !reader.overriddenNames.has(dependencyName) &&
    document.fields.ignoredOptionalDependencies === undefined &&
    reader.keysByName().has(dependencyName);
  const { name, version } = identityOf(document, key);
  checkLastEntry(source, key, repository.installed(name, version)?.manifest, isLost);
}

function findPatchPaths(reader: PnpmReader, key: string): string[] | undefined {
  const patchHash = patchHashOf(key);
  if (patchHash === undefined) return undefined;
  const patch = lockedPatchesOf(reader.document).find(({ hash }) => hash === patchHash);
  return patch ? [findPatchPath(reader.repository, reader.source.file, patch)] : undefined;
}

function originOf(key: string, resolution: Record<string, string>, isLegacy: boolean): Origin {
  const { tarball, repo, commit } = resolution;
  if (repo) {
    const hasGitProtocol = repo.startsWith('git') && repo.includes('://');
    const repositoryUrl = hasGitProtocol ? repo : `git+${repo}`;
    return { type: 'git', url: `${repositoryUrl}#${commit}` };
  }
  if (tarball?.startsWith('file:')) {
    return { type: 'archive', path: localOriginOf('.', tarball.slice('file:'.length)).path };
  }
  const isFromRegistry = isLegacy ? key.startsWith('/') : !packageIdOf(key).includes(':');
  if (tarball && !isFromRegistry) return { type: 'url', url: tarball };
  return { type: 'registry', url: tarball };
}
