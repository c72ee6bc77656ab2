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

/** The name of a registry, in the id of a package that is from there: `a@work:1.0.0`. */
const REGISTRY_NAME = /^(?!file:|runtime:)[a-z][\w.-]*:(?=\d+\.\d+\.\d+[\w.+-]*$)/i;
/** The form `git@host:path` of a repository's address. */
const SCP_ADDRESS = /^([^@/]+@[^:/]+):/;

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
  return {
    name: listIn(entry.name)[0] ?? name,
    version: String(entry.version ?? spec.replace(REGISTRY_NAME, '')),
  };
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
  return patch ? [findPatchPath(reader, patch)] : undefined;
}

function originOf(key: string, resolution: Record<string, string>, isLegacy: boolean): Origin {
  const { spec = '' } = splitDescriptor(packageIdOf(key));
  // Some releases of pnpm leave a local tarball's path to the key.
  const { tarball = spec.startsWith('file:') ? spec : undefined, repo, commit, path } = resolution;
  if (repo) {
    const subfolder = path === undefined ? '' : `&path:${path}`;
    return { type: 'git', url: `${toGitUrl(repo)}#${commit}${subfolder}` };
  }
  if (tarball?.startsWith('file:')) {
    return { type: 'archive', path: localOriginOf('.', tarball.slice('file:'.length)).path };
  }
  const isFromRegistry = isLegacy
    ? key.startsWith('/')
    : !spec.replace(REGISTRY_NAME, '').includes(':');
  if (!tarball || isFromRegistry) return { type: 'registry', url: tarball };
  return { type: 'url', url: path === undefined ? tarball : `${tarball}#path:${path}` };
}

function toGitUrl(repo: string): string {
  if (!repo.includes('://')) return `git+ssh://${repo.replace(SCP_ADDRESS, '$1/')}`;
  return repo.startsWith('git') ? repo : `git+${repo}`;
}
