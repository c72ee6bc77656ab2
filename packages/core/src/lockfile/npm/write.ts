import { integrityOf } from '../../encoding/digest.ts';
import { compareText, dictionary, formatJson, sortedRecord } from '../../encoding/json.ts';
import {
  exactSpec,
  inRange,
  isLocal,
  isOptional,
  isPeer,
  reachedWithout,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { planLayout, type Placement } from '../../npm/hoist.ts';
import { hasInstallScript, recordIn, type Manifest } from '../../npm/manifest.ts';
import { registryRange, satisfies } from '../../npm/specifier.ts';
import type { InstallFiles, PrunedGraph } from '../lockfile.ts';
import { withOverrides } from '../nested-overrides.ts';
import { scriptApprovals } from '../script-approvals.ts';
import type { Entries, Entry } from './keys.ts';
import { toLegacy } from './legacy.ts';

/** Where the fields of the entries come from. */
export interface NpmOriginal {
  fileName: string;
  version: 1 | 2 | 3;
  rootManifest: Manifest;
  entryOf(pkg: PlannedPackage): Entry;
  /** The entries that a package carries in its tarball, by path below its own. */
  bundledIn(pkg: PlannedPackage): [string, Entry][];
}

type Section = Record<string, string>;

export function writeNpmLockfile(selection: PrunedGraph, original: NpmOriginal): InstallFiles {
  const manifest = {
    ...withOverrides(selection, original.rootManifest),
    ...scriptApprovals(selection, original.rootManifest),
  };
  const placements = planLayout(selection);
  const flagsOf = flagsIn(selection);
  const entries: [string, Entry][] = [['', rootEntry(manifest)]];
  for (const placement of placements) {
    const { path, name, pkg, linkTo } = placement;
    if (linkTo) {
      entries.push([path, { resolved: linkTo.path, link: true }]);
      continue;
    }
    const flags = flagsOf(pkg.key);
    const base = embeddedEntry(selection, pkg) ?? original.entryOf(pkg);

    const bundled = original.bundledIn(pkg);
    entries.push([
      path,
      Object.assign(
        { name },
        base,
        { name: name === pkg.name ? undefined : pkg.name },
        flags,
        dependencyFields(placement, base, bundled),
      ),
    ]);
    for (const [below, entry] of bundled) {
      entries.push([path + below, { ...entry, ...flags, inBundle: true }]);
    }
  }
  const packages: Entries = sortedRecord(entries);
  const text = formatJson({
    name: manifest.name,
    version: manifest.version,
    lockfileVersion: original.version,
    requires: true,
    ...(original.version > 1 ? { packages } : {}),
    ...(original.version < 3 ? { dependencies: toLegacy(packages) } : {}),
  });
  return { manifest, files: new Map([[original.fileName, text]]) };
}

function rootEntry(manifest: Manifest): Entry {
  const { name, version, license, dependencies, devDependencies, engines } = manifest;
  const { optionalDependencies } = manifest;
  return { name, version, license, dependencies, devDependencies, engines, optionalDependencies };
}

function embeddedEntry({ embedded }: PrunedGraph, pkg: PlannedPackage): Entry | undefined {
  const tarball = embedded.get(pkg.key);
  if (!tarball) return undefined;
  const { bin, engines, os, cpu, libc, license } = tarball.manifest;
  return {
    version: pkg.version,
    resolved: `file:${tarball.path}`,
    integrity: integrityOf(tarball.data),
    hasInstallScript: hasInstallScript(tarball.manifest) || undefined,
    cpu,
    libc,
    license,
    os,
    bin: typeof bin === 'string' ? { [pkg.name.replace(/^@.*\//, '')]: bin } : bin,
    engines,
  };
}

/**
 * `npm ci` checks every declared range against what the layout gives, and refuses the lockfile
 * over any that it would have resolved otherwise. So each entry declares what was planned.
 */
function dependencyFields(placement: Placement, base: Entry, bundled: [string, Entry][]): Entry {
  const dependencies: Section = dictionary();
  const optional: Section = dictionary();
  const peers: Section = dictionary();
  const meta: Record<string, unknown> = dictionary();
  for (const [path] of bundled) {
    const name = path.slice('/node_modules/'.length);
    const spec = base.dependencies?.[name] ?? base.optionalDependencies?.[name];
    if (spec !== undefined) dependencies[name] = spec;
  }
  for (const edge of placement.pkg.edges) {
    const { name, target } = edge;
    const found = placement.resolve(name);
    if (target === undefined || !found) {
      const harmless = !found || satisfies(found.pkg.version, edge.spec);
      if (edge.kind !== 'optional-peer' || !harmless) continue;
    }
    const spec = target !== undefined && found ? acceptedSpec(edge, found.pkg) : edge.spec;
    // npm takes a peer inside its own dependent's node_modules for a broken tree.
    if (isPeer(edge) && found?.parent !== placement) {
      const implied = target === undefined && base.peerDependencies?.[name] === undefined;
      if (!implied) peers[name] = spec;
      if (isOptional(edge))
        meta[name] = recordIn(base.peerDependenciesMeta)[name] ?? { optional: true };
    } else {
      (isOptional(edge) ? optional : dependencies)[name] = spec;
    }
  }
  return {
    dependencies: sorted(dependencies),
    optionalDependencies: sorted(optional),
    peerDependencies: sorted(peers),
    peerDependenciesMeta: sorted(meta),
  };
}

function acceptedSpec({ name, spec }: Edge, pkg: PlannedPackage): string {
  if (isLocal(pkg)) return pkg.version;
  // Yarn's `npm:^1` would be an alias to npm.
  if (inRange(pkg, name, spec)) return spec.replace(/^npm:(?![@a-z])/i, '');
  const namesAPlace = !registryRange(name, spec) && /^(?:git|https?:|[\w.-]+\/)/.test(spec);
  return namesAPlace && pkg.origin.type !== 'registry' ? spec : exactSpec(pkg, name);
}

function sorted<Value>(section: Record<string, Value>): Record<string, Value> | undefined {
  const entries = Object.entries(section).toSorted(([a], [b]) => compareText(a, b));
  if (entries.length === 0) return undefined;
  const result = dictionary<Value>();
  for (const [name, value] of entries) result[name] = value;
  return result;
}

/** A flag says that every way to a package passes through an edge of that kind. */
function flagsIn(graph: Graph): (key: string) => Entry {
  const notDev = reachedWithout(graph, 'dev');
  const notOptional = reachedWithout(graph, 'optional');
  const notPeer = reachedWithout(graph, 'peer');
  const neither =
    notDev.size === graph.packages.size ? notOptional : reachedWithout(graph, 'dev', 'optional');
  return (key) => ({
    dev: !notDev.has(key) || undefined,
    optional: !notOptional.has(key) || undefined,
    devOptional: (notDev.has(key) && notOptional.has(key) && !neither.has(key)) || undefined,
    peer: !notPeer.has(key) || undefined,
    extraneous: undefined,
    inBundle: undefined,
  });
}
