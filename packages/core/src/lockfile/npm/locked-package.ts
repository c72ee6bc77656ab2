import {
  declaredEdges,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { recordIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import { isGitUrl, localOriginOf } from '../origin.ts';
import { packageNameAt, type Entry } from './document.ts';
import { childPathOf, installedNameOf } from './keys.ts';
import type { NpmReader } from './read.ts';
import { keyAt } from './resolve.ts';

export function toLockedPackage(reader: NpmReader, path: string): LockedPackage {
  const entry = reader.entryAt(path);
  const name = packageNameAt(reader.entries, path);
  const edges = resolveEdges(reader, path);
  return {
    key: path,
    name,
    version: entry.version ?? '',
    origin: originOf(reader, entry),
    edges,
    integrity: entry.integrity,
    platform: platformLimits(entry),
    hoisted: path === childPathOf('', name),
    peersUnknown: hasUnknownPeers(reader, path, entry),
  };
}

/**
 * Bundled packages are part of their owner's files, so the owner has no edge to them. What they
 * load from outside the bundle becomes an edge of the owner. Any other package that loads a bundled
 * one does get an edge, and so a copy of that version, since it may not stay beside the bundle.
 */
function resolveEdges(reader: NpmReader, path: string): Edge[] {
  const { entries } = reader;
  const bundledPaths = reader.bundledPathsOf(path);
  const edges = new Map<string, Edge>();
  for (const dependentPath of [...bundledPaths, path]) {
    for (const edge of declaredEdges(reader.entryAt(dependentPath))) {
      const targetPath = reader.resolvePath(dependentPath, edge.name);
      const isMetByBundle = targetPath !== undefined && reader.bundleOwnerOf(targetPath) === path;
      const isUnmetInBundle = targetPath === undefined && dependentPath !== path;
      if (isMetByBundle || isUnmetInBundle) continue;
      edges.set(edge.name, withTarget(edge, keyAt(entries, targetPath)));
    }
  }
  return [...edges.values()];
}

function originOf(reader: NpmReader, { resolved: url, from }: Entry): Origin {
  if (url === undefined) return { type: 'registry' };
  if (url.startsWith('file:')) return localOriginOf('.', url.slice('file:'.length));
  if (isGitUrl(url)) return { type: 'git', url };
  // A registry package has a URL too. Only the spec that asked for it tells the two apart.
  const isRequestedByUrl =
    Boolean(from) ||
    reader.urlSpecs().has(url) ||
    overridesWith(reader.repository.manifest('.').overrides, url);
  return { type: isRequestedByUrl ? 'url' : 'registry', url };
}

/** Whether a rule at any depth has `spec`. The lockfile does not record overrides. */
function overridesWith(rule: unknown, spec: string): boolean {
  return rule === spec || Object.values(recordIn(rule)).some((each) => overridesWith(each, spec));
}

/** Version 1 records no peers or platforms. They can be read only from an installed package. */
function hasUnknownPeers({ version, repository }: NpmReader, path: string, entry: Entry): boolean {
  return version === 1 && !repository.installed(installedNameOf(path), entry.version);
}
