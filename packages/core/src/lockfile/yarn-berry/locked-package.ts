import { PackageSplitterError } from '../../errors/errors.ts';
import {
  declaredEdges,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { isGitUrl } from '../origin.ts';
import { parseConditions } from './conditions.ts';
import { entryAt, findBuiltinPatchEntry, type BerryDocument, type Entry } from './document.ts';
import { applyExtensions, findExtensions } from './extensions.ts';
import {
  bindingOf,
  layersOf,
  packageNameOf,
  parametersOf,
  rangeOf,
  unpatched,
  withProtocol,
} from './keys.ts';
import { isFolder, isInsidePackage, listPatchFiles, localOriginOfLocator } from './local-paths.ts';
import type { BerryReader } from './read.ts';
import { resolvePackageDependency } from './resolve.ts';

export function toLockedPackage(reader: BerryReader, key: string): LockedPackage {
  checkSupported(reader.document, key);
  const entry = entryAt(reader.document, key);
  const patches = listPatchFiles(key);
  return {
    key,
    name: packageNameOf(key),
    version: entry.version,
    origin: originOf(key),
    edges: resolveEdges(reader, entry),
    platform: parseConditions(entry.conditions),
    bin: entry.bin,
    patches: patches.length > 0 ? patches : undefined,
  };
}

function checkSupported({ file }: BerryDocument, key: string): void {
  const { name } = splitDescriptor(key);
  if (isFolder(unpatched(key))) {
    const problem = `${name} is a folder of the repository with a patch, which cannot be shipped.`;
    const hint = "Apply the patch to the folder's files, and depend on the folder itself.";
    throw new PackageSplitterError('LOCKFILE_UNSUPPORTED', problem, { file, hint });
  }
  // The locator of a local tarball changes in the artifact, and with it those of all that it holds.
  const parent = bindingOf(key);
  if (parent !== undefined && localOriginOfLocator(parent)?.type === 'archive') {
    const parentName = splitDescriptor(parent).name;
    const problem = `The tarball of ${parentName} takes ${name} from a path inside itself.`;
    const hint = `Put ${name} in the repository, and name its path in "resolutions".`;
    throw new PackageSplitterError('LOCKFILE_UNSUPPORTED', problem, { file, hint });
  }
}

function resolveEdges(reader: BerryReader, entry: Entry): Edge[] {
  const { name } = splitDescriptor(entry.resolution);
  // What Yarn installs is the package with its built-in patch, if it has one.
  const { resolution } = findBuiltinPatchEntry(reader.document, name, entry.resolution) ?? entry;
  const resolve = (dependencyName: string, spec: string): string | undefined =>
    resolvePackageDependency(reader, resolution, dependencyName, spec);
  const extendedEntry = applyExtensions(
    entry,
    findExtensions(reader.extensions, name, entry.version),
    (dependencyName, spec) => resolve(dependencyName, spec) !== undefined,
  );
  const edges = declaredEdges(extendedEntry).map((edge) =>
    isPeer(edge) ? edge : withTarget(describeEdge(entry, edge), resolve(edge.name, edge.spec)),
  );
  addPeersWithDefaults(edges, extendedEntry);
  return edges;
}

function describeEdge(entry: Entry, { name, spec }: Edge): Edge {
  const meta = recordIn(recordIn(entry.dependenciesMeta)[name]);
  const kind = meta.optional === 'true' ? 'optional' : 'prod';
  // Yarn adds node-gyp to any package that looks as if it compiles native code.
  const implied = name === 'node-gyp' && withProtocol(spec) === 'npm:latest';
  return { name, spec, kind, implied };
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

function originOf(key: string): Origin {
  // Only Yarn can fetch what lies inside another package, and it does so by the whole reference.
  const resolution = layersOf(key).find(isInsidePackage) ?? unpatched(key);
  const reference = rangeOf(resolution);
  if (reference.startsWith('npm:')) {
    return { type: 'registry', url: parametersOf(reference).get('__archiveUrl') ?? undefined };
  }
  const localOrigin = localOriginOfLocator(resolution);
  if (localOrigin) return localOrigin;
  if (isGitUrl(reference) || /[#&]commit=/.test(reference)) {
    // Yarn's `https://host/a.git#commit=f0` is `git+https://host/a.git#f0` to other managers.
    const gitUrl = /^(?:https?|ssh):/.test(reference) ? `git+${reference}` : reference;
    return { type: 'git', url: gitUrl.replace('#commit=', '#') };
  }
  return { type: 'url', url: reference };
}
