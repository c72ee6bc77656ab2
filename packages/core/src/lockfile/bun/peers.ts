// Bun lays a lockfile's packages out anew when it installs them, and lets a peer be any version
// that it finds above, if that is in range or is a direct dependency. The places that we write do
// not bind it, so an artifact with two versions of a peer has to say more.
import { groupBy, memoize } from '../../control/memoize.ts';
import { isRecord, unlessEmpty } from '../../encoding/json.ts';
import {
  exactSpec,
  isPeer,
  packageLabel,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { createImportLookup } from '../graph-lookups.ts';
import type { Entry } from './document.ts';

/** Exact specs, by the name of the peer. */
type Pins = Record<string, string>;

export interface PeerPlan {
  /** The peers that Bun could give another version, by the key of the package that has them. */
  pins: Map<string, Pins>;
  /** A package loads two versions of a peer, by its dependent. Only the isolated linker can. */
  needsIsolation: boolean;
}

export function planPeers(graph: Graph): PeerPlan {
  const importedAs = createImportLookup(graph);
  const isContested = memoize((name: string) => !isOnePackage(importedAs(name)));
  const plan: PeerPlan = { pins: new Map(), needsIsolation: false };
  // Bun has one list of dependencies for all the variants of a package.
  for (const variants of groupBy([...graph.packages.values()], identifyCode).values()) {
    const peers = variants.flatMap(({ edges }) => edges.filter(isPeer));
    const pins: Pins = {};
    for (const [name, edges] of groupBy(peers, (edge) => edge.name)) {
      if (!isContested(name)) continue;
      const targets = edges.flatMap(({ target = '' }) => graph.packages.get(target) ?? []);
      const [target] = targets;
      if (!isOnePackage(targets)) plan.needsIsolation = true;
      else if (target?.origin.type === 'registry' && targets.length === variants.length) {
        pins[name] = exactSpec(target, name);
      }
    }
    if (Object.keys(pins).length > 0) for (const { key } of variants) plan.pins.set(key, pins);
  }
  return plan;
}

function identifyCode(pkg: PlannedPackage): string {
  return pkg.origin.type === 'registry' ? packageLabel(pkg) : JSON.stringify(pkg.origin);
}

function isOnePackage(packages: PlannedPackage[]): boolean {
  return new Set(packages.map(identifyCode)).size <= 1;
}

/** Bun takes a package's dependencies from its entry, so a peer that is listed as one is exact. */
export function withPinnedPeers(entry: Entry, pins: Pins | undefined): Entry {
  if (!pins) return entry;
  return entry.map((item) => (isRecord(item) ? pinInSummary(item, pins) : item));
}

function pinInSummary(summary: Record<string, unknown>, pins: Pins): Record<string, unknown> {
  const { dependencies, peerDependencies, optionalPeers, ...otherFields } = summary;
  const isFree = (name: string): boolean => !Object.hasOwn(pins, name);
  const freePeers = Object.entries(recordIn(peerDependencies)).filter(([name]) => isFree(name));
  return {
    dependencies: { ...recordIn(dependencies), ...pins },
    ...unlessEmpty('peerDependencies', Object.fromEntries(freePeers)),
    ...unlessEmpty('optionalPeers', listIn(optionalPeers).filter(isFree)),
    ...otherFields,
  };
}
