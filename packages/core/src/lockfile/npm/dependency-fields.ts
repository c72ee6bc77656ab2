import { compareText, dictionary } from '../../encoding/json.ts';
import {
  exactSpec,
  isInRange,
  isLocal,
  isOptional,
  isPeer,
  type Edge,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { Placement } from '../../npm/hoist.ts';
import { recordIn } from '../../npm/manifest.ts';
import { registryRange, satisfies } from '../../npm/specifier.ts';
import { toPortableRange } from '../portable-range.ts';
import type { Entry } from './document.ts';

/** A git URL, an HTTP URL, or the `user/repository` shorthand. */
const REMOTE_SPEC = /^(?:git|https?:|[\w.-]+\/)/;

/**
 * Builds the dependency sections of an entry from the planned edges. `npm ci` checks each declared
 * range against the layout, and refuses the lockfile if it would have resolved one differently.
 */
export function buildDependencyFields(
  placement: Placement,
  baseEntry: Entry,
  bundledEntries: [string, Entry][],
): Entry {
  const dependencies = collectBundledSpecs(baseEntry, bundledEntries);
  const optionalDependencies = dictionary<string>();
  const peerDependencies = dictionary<string>();
  const peerDependenciesMeta = dictionary<unknown>();
  for (const edge of placement.pkg.edges) {
    const { name } = edge;
    const provider = placement.resolve(name);
    const spec = chooseSpec(edge, provider?.pkg);
    if (spec === undefined) continue;
    // npm treats a peer inside its dependent's own node_modules as a broken tree, so such a peer is
    // declared as an ordinary dependency.
    if (isPeer(edge) && provider?.parent !== placement) {
      const isOnlyInMeta =
        edge.target === undefined && baseEntry.peerDependencies?.[name] === undefined;
      if (!isOnlyInMeta) peerDependencies[name] = spec;
      if (isOptional(edge)) {
        const originalMeta = recordIn(baseEntry.peerDependenciesMeta)[name];
        peerDependenciesMeta[name] = originalMeta ?? { optional: true };
      }
    } else if (isOptional(edge)) {
      optionalDependencies[name] = spec;
    } else {
      dependencies[name] = spec;
    }
  }
  return {
    dependencies: sortSection(dependencies),
    optionalDependencies: sortSection(optionalDependencies),
    peerDependencies: sortSection(peerDependencies),
    peerDependenciesMeta: sortSection(peerDependenciesMeta),
  };
}

/** Bundled dependencies have no edges, so their specs are copied from the original entry. */
function collectBundledSpecs(
  baseEntry: Entry,
  bundledEntries: [string, Entry][],
): Record<string, string> {
  const specs = dictionary<string>();
  for (const [subpath] of bundledEntries) {
    const name = subpath.slice('/node_modules/'.length);
    const spec = baseEntry.dependencies?.[name] ?? baseEntry.optionalDependencies?.[name];
    if (spec !== undefined) specs[name] = spec;
  }
  return specs;
}

/**
 * The spec to declare for an edge, or `undefined` to leave the edge out. `provider` is the package
 * that Node finds under the edge's name in the layout.
 */
function chooseSpec(edge: Edge, provider: PlannedPackage | undefined): string | undefined {
  if (edge.target !== undefined && provider) return chooseAcceptedSpec(edge, provider);
  // An unbound optional peer stays, unless npm would find a version outside its range.
  const hasConflict = provider !== undefined && !satisfies(provider.version, edge.spec);
  return edge.kind === 'optional-peer' && !hasConflict ? edge.spec : undefined;
}

/** A spec under which npm accepts `pkg`: the edge's own where possible, or else an exact one. */
function chooseAcceptedSpec({ name, spec }: Edge, pkg: PlannedPackage): string {
  if (isLocal(pkg)) return pkg.version;
  if (isInRange(pkg, name, spec)) return toPortableRange(spec);
  const isRemoteSpec = !registryRange(name, spec) && REMOTE_SPEC.test(spec);
  return isRemoteSpec && pkg.origin.type !== 'registry' ? spec : exactSpec(pkg, name);
}

/** Sorts by name. An empty section becomes `undefined`, which leaves it out of the JSON. */
function sortSection<Value>(section: Record<string, Value>): Record<string, Value> | undefined {
  const pairs = Object.entries(section).toSorted(([a], [b]) => compareText(a, b));
  if (pairs.length === 0) return undefined;
  const sortedSection = dictionary<Value>();
  for (const [name, value] of pairs) sortedSection[name] = value;
  return sortedSection;
}
