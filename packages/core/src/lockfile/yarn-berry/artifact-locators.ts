// The locators of local and patched packages hold paths, which are different in the artifact.
import { hexDigest } from '../../encoding/digest.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { EmbeddedTarball, InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { shipPatch } from '../patch-files.ts';
import type { BerryDocument } from './document.ts';
import {
  formatBinding,
  formatPatch,
  isBuiltinPath,
  parsePatch,
  rangeOf,
  splitPatchFlags,
  withProtocol,
  type Patch,
} from './keys.ts';
import { isInsidePackage, patchFileOf } from './local-paths.ts';

/** What the lockfile of one artifact is written from. */
export interface Artifact {
  graph: PrunedGraph;
  document: BerryDocument;
  repository: Repository;
  /** The locator of the artifact itself. */
  rootLocator: string;
  /** Receives the patch files that the locators refer to. */
  files: InstallFiles['files'];
}

/** A planned package as Yarn meets it, or one of the layers under its patches. */
export interface Target {
  /** The name that it is asked for under. */
  name: string;
  pkg: PlannedPackage;
  /** Its resolution in the project: the package's key, or what a patch there applies to. */
  layer: string;
}

/** A tarball is hashed once, however many dependents and artifacts it has. */
const hashByData = new WeakMap<Uint8Array, string>();

export function targetOf(name: string, pkg: PlannedPackage): Target {
  return { name, pkg, layer: pkg.source };
}

/** What the target's outermost patch applies to; `undefined` if it has no patch. */
export function innerTargetOf({ pkg, layer }: Target): Target | undefined {
  const inner = parsePatch(rangeOf(layer))?.inner;
  return inner === undefined ? undefined : { name: splitDescriptor(inner).name, pkg, layer: inner };
}

/** The range that can only mean the target. Ships any patch files that the range names. */
export function pinRange(artifact: Artifact, target: Target): string {
  const { name, pkg, layer } = target;
  const reference = rangeOf(layer);
  if (isInsidePackage(layer)) return reference;
  const patch = parsePatch(reference);
  const inner = innerTargetOf(target);
  if (patch && inner) {
    const innerDescriptor = `${inner.name}@${pinRange(artifact, inner)}`;
    return formatPatch(innerDescriptor, shipPatches(artifact, layer, patch));
  }
  const tarball = artifact.graph.embedded.get(pkg.key);
  if (tarball) return pinTarball(artifact, tarball);
  if (!reference.startsWith('npm:')) return reference;
  const registryName = splitDescriptor(layer).name;
  return name === registryName ? `npm:${pkg.version}` : `npm:${registryName}@${pkg.version}`;
}

/** The target's resolution in the artifact's lockfile. */
export function locatorOf(artifact: Artifact, target: Target): string {
  const { name, pkg, layer } = target;
  if (isInsidePackage(layer)) return layer;
  const patch = parsePatch(rangeOf(layer));
  const inner = innerTargetOf(target);
  if (patch && inner) {
    const paths = shipPatches(artifact, layer, patch);
    const parameters = rebindParameters(artifact, patch);
    return `${name}@${formatPatch(locatorOf(artifact, inner), paths, parameters)}`;
  }
  const tarball = artifact.graph.embedded.get(pkg.key);
  if (!tarball) return layer;
  if (!artifact.document.isYarn4) return `${name}@${pinTarball(artifact, tarball)}`;
  const { path } = tarball;
  return `${name}@file:${path}#${path}::${formatTarballParameters(artifact, tarball)}`;
}

/** A range of the artifact's manifest in the form that it has in the key of an entry. */
export function bindRange({ document, rootLocator }: Artifact, range: string): string {
  const hasRelativePath = range.startsWith('file:') || (!document.isYarn4 && parsePatch(range));
  const needsBinding = hasRelativePath && !range.includes('::');
  return needsBinding ? `${range}::${formatBinding(rootLocator)}` : withProtocol(range);
}

/**
 * Yarn 4 adds a tarball's hash to its locator. Earlier Yarns go by the path alone, and would take
 * the code of a former build from their cache, so for them the range itself has to have the hash.
 */
function pinTarball(artifact: Artifact, tarball: EmbeddedTarball): string {
  const range = `file:${tarball.path}`;
  if (artifact.document.isYarn4) return range;
  return `${range}::${formatTarballParameters(artifact, tarball)}`;
}

function formatTarballParameters({ rootLocator }: Artifact, { data }: EmbeddedTarball): string {
  const hash = hashByData.get(data) ?? hexDigest('sha512', data).slice(0, 6);
  hashByData.set(data, hash);
  return `hash=${hash}&${formatBinding(rootLocator)}`;
}

/** Yarn 4 needs no binding, since its patches ship under a path from the project's root. */
function rebindParameters({ document, rootLocator }: Artifact, patch: Patch): string {
  const parameters = new URLSearchParams(patch.parameters);
  parameters.delete('locator');
  if (document.isYarn4) return parameters.toString();
  return `${parameters.toString()}&${formatBinding(rootLocator)}`;
}

/** Adds the files of a patch to the artifact, and returns their paths as Yarn spells them. */
function shipPatches(artifact: Artifact, layer: string, { paths }: Patch): string[] {
  const { document, files, repository } = artifact;
  // Only Yarn 4 has `~/` for a path from the project's root.
  const prefix = document.isYarn4 ? '~/' : './';
  return paths.map((path) => {
    if (isBuiltinPath(path)) return path;
    const shippedPath = shipPatch(files, repository, patchFileOf(layer, path));
    return splitPatchFlags(path).flags + prefix + shippedPath;
  });
}
