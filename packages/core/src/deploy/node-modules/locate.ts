import {
  isPeer,
  packageAt,
  packageLabel,
  subgraph,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import {
  describePlatform,
  platformInName,
  platformLimits,
  runsOn,
  type Platform,
} from '../../npm/platform.ts';
import { sameVersion } from '../../npm/specifier.ts';

/** An installed tree to look for the planned packages in. */
export interface InstalledTree {
  /** The folder that a direct dependency resolves to. */
  resolveRoot(edge: Edge, pkg: PlannedPackage): string | undefined;
  resolve(from: string, name: string): string | undefined;
  manifestIn(dir: string): Manifest | undefined;
}

export interface Located {
  /** The packages that ship on this platform. */
  graph: Graph;
  /** Their folders, by key. */
  dirs: Map<string, string>;
  /** Where the tree is not what was planned. */
  faults: string[];
  /** Optional packages that should be there, and are not. */
  absent: string[];
}

/** Follows each planned edge as Node would, and checks that it leads to the planned version. */
export function locatePackages(planned: Graph, tree: InstalledTree, platform: Platform): Located {
  const dirs = new Map<string, string>();
  const faults: string[] = [];
  const absent: string[] = [];
  const queue: { from?: PlannedPackage; dir?: string; edge: Edge }[] = planned.roots.map(
    (edge) => ({ edge }),
  );
  const peers: typeof queue = [];

  function follow({ from, dir: fromDir, edge }: (typeof queue)[number]): void {
    if (edge.target === undefined) return;
    const pkg = packageAt(planned, edge.target);
    const who = from ? packageLabel(from) : 'the artifact';
    const dir =
      fromDir === undefined ? tree.resolveRoot(edge, pkg) : tree.resolve(fromDir, edge.name);
    const manifest = dir === undefined ? undefined : tree.manifestIn(dir);
    const right = manifest !== undefined && isPackage(manifest, pkg);
    // Older lockfiles lack `libc`, and Yarn 1 ignores it, so the package's own word counts too.
    const named =
      !right && pkg.peersUnknown && edge.kind === 'optional' ? platformInName(pkg.name) : undefined;
    const limits = (right ? platformLimits(manifest) : undefined) ?? pkg.platform ?? named;
    // Nor need a package be there whose name rules out the C library that its lockfile entry omits.
    const libc = !right && edge.kind === 'optional' ? (platformInName(pkg.name)?.libc ?? []) : [];
    if (!runsOn(limits, platform) || !runsOn({ os: [], cpu: [], libc }, platform)) {
      if (edge.kind !== 'optional') {
        faults.push(
          `${who} needs ${packageLabel(pkg)}, which is not made for ${describePlatform(platform)}`,
        );
      }
    } else if (right && dir !== undefined) {
      if (dirs.has(pkg.key)) return;
      dirs.set(pkg.key, dir);
      for (const next of pkg.edges)
        (isPeer(next) ? peers : queue).push({ from: pkg, dir, edge: next });
    } else if (edge.kind === 'optional' && !limits) {
      if (!pkg.peersUnknown) absent.push(packageLabel(pkg));
    } else {
      const found = manifest ? `${manifest.name}@${manifest.version}` : 'nothing';
      faults.push(`${who} needs ${packageLabel(pkg)} as "${edge.name}", but finds ${found}`);
    }
  }

  // A peer is looked for only if nothing else has found it: the layout is ours, not this tree's.
  for (let done = 0; done < queue.length || peers.length > 0;) {
    const step = done < queue.length ? queue[done++] : peers.pop();
    if (!step || step.edge.kind === 'optional-peer') continue;
    if (!isPeer(step.edge) || !dirs.has(step.edge.target ?? '')) follow(step);
  }
  return { graph: subgraph(planned, (_, { key }) => dirs.has(key)), dirs, faults, absent };
}

export function isPackage({ name, version = '' }: Manifest, pkg: PlannedPackage): boolean {
  const named = pkg.origin.type !== 'registry' || name === pkg.name;
  return named && (pkg.version === '' || version === '' || sameVersion(version, pkg.version));
}
