import {
  declaredEdges,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { platformLimits } from '../../npm/platform.ts';
import { registryRange, splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import { isGitUrl, localOriginOf } from '../origin.ts';
import { checkLastEntry } from '../truncation.ts';
import { realNameOf } from './document.ts';
import { bindInstalledPeer } from './peers.ts';
import type { ClassicReader } from './read.ts';
import { applyResolutions, resolveSpec } from './resolve.ts';
import type { Block } from './syntax.ts';

const SHA1_FRAGMENT = /#([\da-f]{40})$/;
const URL_START = /^[a-z+]+:\/\/./;
const FILE_PROTOCOL = /^file:/;

export function toLockedPackage(reader: ClassicReader, key: string): LockedPackage {
  const { document, repository, source } = reader;
  const block = document.blockByPattern.get(key) ?? { patterns: [key], fields: {}, sections: {} };
  const name = realNameOf(block);
  const { version = '', integrity } = block.fields;
  // The format records no peers and no platforms, so they are read from the installed package.
  const installedPackage = findInstalledPackage(repository, block, version);
  const edges = declaredEdges(block.sections).map((edge) => {
    const declaredKey = resolveSpec(reader, '.', edge.name, edge.spec);
    return withTarget(edge, applyResolutions(reader, { name, key }, edge.name, declaredKey));
  });
  if (block === document.blocks.at(-1)) {
    const isLost = (dependencyName: string): boolean =>
      !hasEdge(edges, dependencyName) && document.blocksByName().has(dependencyName);
    checkLastEntry(source, key, installedPackage?.manifest, isLost);
  }
  const peers = declaredEdges(installedPackage?.manifest ?? {})
    .filter((edge) => isPeer(edge) && !hasEdge(edges, edge.name))
    .map((peer) => bindInstalledPeer(reader, { name, version }, peer));
  return {
    key,
    name,
    version,
    origin: originOf(block),
    edges: [...edges, ...peers],
    integrity: integrity ?? legacyIntegrityOf(block),
    platform: installedPackage ? platformLimits(installedPackage.manifest) : undefined,
    hoisted: installedPackage?.hoisted,
    peersUnknown: !installedPackage,
  };
}

/** The package may be installed under the name in any of its patterns. */
function findInstalledPackage(
  repository: Repository,
  { patterns }: Block,
  version: string,
): ReturnType<Repository['installed']> {
  const names = new Set(patterns.map((pattern) => splitDescriptor(pattern).name));
  return [...names].map((name) => repository.installed(name, version)).find(Boolean);
}

function hasEdge(edges: Edge[], name: string): boolean {
  return edges.some((edge) => edge.name === name);
}

function originOf({ patterns, fields }: Block): Origin {
  const { resolved = '' } = fields;
  if (isGitUrl(resolved)) return { type: 'git', url: resolved };
  const location = resolved.replace(SHA1_FRAGMENT, '');
  const isPath = resolved !== '' && !URL_START.test(resolved.replace(FILE_PROTOCOL, ''));
  if (isPath) return localOriginOf('.', location.replace(FILE_PROTOCOL, ''));
  // A registry package has a URL too. Only the spec that asked for it tells the two apart.
  if (patterns.some(hasUrlSpec)) return { type: 'url', url: location };
  return { type: 'registry', url: location || undefined };
}

/** Whether the pattern asks for a URL or `user/repository`, rather than a range, tag or alias. */
function hasUrlSpec(pattern: string): boolean {
  const { name, spec = '' } = splitDescriptor(pattern);
  return !spec.startsWith('npm:') && !registryRange(name, spec) && /[:/]/.test(spec);
}

/** Before Yarn 1.10, the only hash was a SHA-1 at the end of the URL. */
function legacyIntegrityOf({ fields }: Block): string | undefined {
  const { resolved = '' } = fields;
  // The hash at the end of a git URL is a commit.
  if (isGitUrl(resolved)) return undefined;
  const sha1 = SHA1_FRAGMENT.exec(resolved)?.[1];
  return sha1 === undefined ? undefined : `sha1-${Buffer.from(sha1, 'hex').toString('base64')}`;
}
