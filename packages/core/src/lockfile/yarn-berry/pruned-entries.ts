import { hexDigest } from '../../encoding/digest.ts';
import { exactSpec, type PlannedPackage } from '../../npm/graph.ts';
import type { Embedded, InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { shipPatch } from '../patch-files.ts';
import { boundTo, formatPatch, parsePatch, rangeOf, withProtocol } from './keys.ts';
import type { BerryDocument, Entry } from './document.ts';
import { manifestFields, YARN_4_SINCE, zipChecksum } from './tarball.ts';

/** The entries of the lockfile being written, and the descriptors that lead to each. */
export interface EntryTable {
  /** The one range that can only mean this package. */
  exactRange(name: string, pkg: PlannedPackage): string;
  /** Makes `name@range` mean this package, unless it already means another. */
  claim(name: string, range: string, pkg: PlannedPackage): boolean;
  /** By their keys in the lockfile. */
  entries(): [string, Entry][];
}

interface Inputs {
  selection: PrunedGraph;
  document: BerryDocument;
  repository: Repository;
  /** The artifact's own locator. */
  root: string;
  /** Receives the patches that are reached. */
  files: InstallFiles['files'];
}

export function entryTable({ selection, document, repository, root, files }: Inputs): EntryTable {
  const meanings = new Map<string, string>();
  const blocks = new Map<string, { entry: Entry; descriptors: string[] }>();
  const original = (key: string): Entry =>
    document.byResolution.get(key) ?? { version: '', resolution: key };
  const modern = document.version >= YARN_4_SINCE;

  function add(descriptor: string, resolution: string, entry: () => Entry): boolean {
    const meaning = meanings.get(descriptor);
    if (meaning !== undefined) return meaning === resolution;
    meanings.set(descriptor, resolution);
    const block = blocks.get(resolution) ?? {
      entry: Object.assign({}, entry(), { resolution }),
      descriptors: [],
    };
    blocks.set(resolution, block);
    block.descriptors.push(descriptor);
    return true;
  }

  /** Only Yarn 4 has `~/` for a path from the project's root. */
  const patchPaths = ({ patches = [] }: PlannedPackage): string[] =>
    patches.map((path) => `${modern ? '~' : '.'}/${shipPatch(files, repository, path)}`);

  function exactRange(name: string, pkg: PlannedPackage): string {
    const tarball = selection.embedded.get(pkg.key);
    if (tarball) return `file:${tarball.path}`;
    const patch = parsePatch(rangeOf(pkg.source));
    if (patch) return formatPatch(patch.inner.replace(/::.*/, ''), patchPaths(pkg));
    return pkg.origin.type === 'registry'
      ? withProtocol(exactSpec(pkg, name))
      : rangeOf(pkg.source);
  }

  function tarballEntry(name: string, pkg: PlannedPackage, tarball: Embedded): Entry {
    if (!tarball.members) return original(pkg.source);
    const fields = manifestFields(tarball.manifest, pkg.name, document);
    const checksum = zipChecksum(name, tarball, document);
    return {
      ...fields,
      version: pkg.version,
      resolution: '',
      checksum,
      languageName: 'node',
      linkType: 'hard',
    };
  }

  function claim(name: string, range: string, pkg: PlannedPackage): boolean {
    const tarball = selection.embedded.get(pkg.key);
    if (tarball) {
      const hash = modern ? `#${tarball.path}::hash=${tarballHash(tarball)}&` : '::';
      const resolution = `${name}@${range}${hash}${boundTo(root)}`;
      return add(`${name}@${range}::${boundTo(root)}`, resolution, () =>
        tarballEntry(name, pkg, tarball),
      );
    }
    let [descriptor, resolution] = [`${name}@${range}`, pkg.source];
    const patch = parsePatch(rangeOf(pkg.source));
    if (patch) {
      // A patched package is listed beside its unpatched self.
      add(patch.inner.replace(/::.*/, ''), patch.inner, () => original(patch.inner));
      patch.parameters.delete('locator');
      const parameters = [patch.parameters.toString(), ...(modern ? [] : [boundTo(root)])].join(
        '&',
      );
      resolution = `${pkg.name}@${formatPatch(patch.inner, patchPaths(pkg), parameters)}`;
      if (!modern) descriptor += `::${boundTo(root)}`;
    }
    if (!add(descriptor, resolution, () => original(pkg.source))) return false;
    const twin = name === pkg.name ? document.builtinTwin(pkg.source) : undefined;
    const builtin = twin && parsePatch(rangeOf(twin.resolution));
    if (twin && builtin) {
      // Yarn 3 leaves the `npm:` out of this descriptor.
      const inner = modern ? descriptor : descriptor.replace(/@npm:(?=[^@]*$)/, '@');
      const patched = formatPatch(resolution, builtin.paths, builtin.parameters.toString());
      add(`${name}@${formatPatch(inner, builtin.paths)}`, `${name}@${patched}`, () => twin);
    }
    return true;
  }

  return {
    exactRange,
    claim,
    entries: () =>
      [...blocks.values()].map(({ entry, descriptors }) => [
        descriptors.toSorted().join(', '),
        entry,
      ]),
  };
}

function tarballHash({ data }: Embedded): string {
  return hexDigest('sha512', data).slice(0, 6);
}
