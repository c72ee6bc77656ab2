import { posix } from 'node:path';
import {
  declaredEdges,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { recordIn } from '../../npm/manifest.ts';
import type { PlatformLimits } from '../../npm/platform.ts';
import { satisfies, splitDescriptor } from '../../npm/specifier.ts';
import { isGitUrl, localOriginOf } from '../origin.ts';
import { entryAt, type Entry } from './document.ts';
import {
  boundFolderOf,
  isBuiltinPath,
  parametersOf,
  parsePatch,
  rangeOf,
  withoutParameters,
  withProtocol,
  type Patch,
} from './keys.ts';
import type { BerryReader } from './read.ts';
import type { Parent } from './resolutions.ts';
import { resolveDependency } from './resolve.ts';

export function toLockedPackage(reader: BerryReader, key: string): LockedPackage {
  const entry = entryAt(reader.document, key);
  const { name } = splitDescriptor(key);
  const patch = parsePatch(rangeOf(key));
  return {
    key,
    name,
    version: entry.version,
    origin: originOf(patch?.inner ?? key),
    edges: resolveEdges(reader, entry, name),
    platform: parseConditions(entry.conditions),
    bin: entry.bin,
    patches: patch ? projectPatchPathsOf(patch, key) : undefined,
  };
}

function resolveEdges(reader: BerryReader, entry: Entry, name: string): Edge[] {
  const parent = { name, reference: rangeOf(entry.resolution) };
  const edges = declaredEdges(entry).map((edge) =>
    isPeer(edge) ? edge : resolveEdge(reader, parent, entry, edge),
  );
  addPeersWithDefaults(edges, entry);
  for (const [selector, fields] of reader.extensionsByName.get(name) ?? []) {
    if (satisfies(entry.version, rangeOf(selector)))
      addExtensionEdges(edges, reader, parent, fields);
  }
  return edges;
}

function resolveEdge(reader: BerryReader, parent: Parent, entry: Entry, edge: Edge): Edge {
  const { name, spec } = edge;
  const meta = recordIn(recordIn(entry.dependenciesMeta)[name]);
  const kind = meta.optional === 'true' ? 'optional' : 'prod';
  // Yarn adds node-gyp to any package that looks as if it compiles native code.
  const implied = name === 'node-gyp' && withProtocol(spec) === 'npm:latest';
  const target = resolveDependency(reader, parent, '.', name, spec);
  return withTarget({ name, spec, kind, implied }, target);
}

/** Where a name is both a dependency and a peer, Yarn locks the dependency but loads the peer. */
function addPeersWithDefaults(edges: Edge[], { peerDependencies }: Entry): void {
  const defaultEdges = edges.filter(
    (edge) => !isPeer(edge) && peerDependencies?.[edge.name] !== undefined,
  );
  for (const edge of defaultEdges) {
    edges.push({ ...edge, kind: 'peer', hasDefault: true });
    edge.implied = true;
  }
}

/** The edges that a package extension adds are not in the lockfile, though their targets are. */
function addExtensionEdges(
  edges: Edge[],
  reader: BerryReader,
  parent: Parent,
  extensionFields: unknown,
): void {
  for (const edge of declaredEdges(recordIn(extensionFields))) {
    const target = isPeer(edge)
      ? undefined
      : resolveDependency(reader, parent, '.', edge.name, edge.spec);
    const existingEdge = edges.find(({ name }) => name === edge.name);
    if (existingEdge) {
      const makesPeerOptional = existingEdge.kind === 'peer' && edge.kind === 'optional-peer';
      if (makesPeerOptional) existingEdge.kind = 'optional-peer';
      continue;
    }
    // A dependency with no target is skipped, because the project's version of Yarn may lack some
    // of the built-in extensions that are known here.
    if (isPeer(edge) || target !== undefined) edges.push({ ...edge, target });
  }
}

/** The paths of the project's own patch files, from the lockfile's folder. */
function projectPatchPathsOf({ paths }: Patch, resolution: string): string[] {
  return paths
    .filter((path) => !isBuiltinPath(path))
    .map((path) => path.replace(/^optional!/, ''))
    .map((path) =>
      path.startsWith('~/') ? path.slice('~/'.length) : posix.join(boundFolderOf(resolution), path),
    );
}

function originOf(resolution: string): Origin {
  const reference = rangeOf(resolution);
  if (reference.startsWith('npm:')) {
    return { type: 'registry', url: parametersOf(reference).get('__archiveUrl') ?? undefined };
  }
  if (reference.startsWith('file:')) {
    const path = withoutParameters(reference)
      .replace(/^file:/, '')
      .replace(/#.*/g, '');
    return localOriginOf(boundFolderOf(resolution), path);
  }
  if (isGitUrl(reference) || reference.includes('#commit=')) {
    // Yarn's `https://host/a.git#commit=f0` is `git+https://host/a.git#f0` to other managers.
    const gitUrl = /^(?:https?|ssh):/.test(reference) ? `git+${reference}` : reference;
    return { type: 'git', url: gitUrl.replace('#commit=', '#') };
  }
  return { type: 'url', url: reference };
}

/** Parses a `conditions` field, such as `(os=linux | os=darwin) & !cpu=ia32`. */
function parseConditions(conditions: unknown): PlatformLimits | undefined {
  if (typeof conditions !== 'string') return undefined;
  return {
    os: listConditionValues(conditions, 'os'),
    cpu: listConditionValues(conditions, 'cpu'),
    libc: listConditionValues(conditions, 'libc'),
  };
}

/** The values of one field as a manifest has them, such as `!ia32` for `!cpu=ia32`. */
function listConditionValues(conditions: string, field: string): string[] {
  const matches = conditions.matchAll(new RegExp(`(!?)${field}=([\\w-]+)`, 'g'));
  return [...matches].map(([, negation, value]) => `${negation}${value}`);
}
