import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import type { Dependency } from '../../model/plan.ts';
import {
  isPeer,
  packageLabel,
  withTarget,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { isPackageName } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { bindOptionalPeersThatShip, bindPeer } from './bind-peer.ts';
import { createClosureWalk, planPackage, type ClosureWalk } from './closure-walk.ts';
import { createNotLockedError } from './declarations.ts';
import { planEmbeddedRoots } from './embedded-roots.ts';
import { mergeVariants } from './merge-variants.ts';
import type { Scope } from './peer-scope.ts';

/** An artifact's direct dependencies, and every package that they reach. */
export interface Closure extends Graph {
  roots: Dependency[];
}

/**
 * Follows the lockfile from the direct dependencies, whose targets are keys of the lockfile. A peer
 * that nothing provides becomes a direct dependency too.
 */
export function planClosure(
  project: Project,
  directDependencies: Dependency[],
  isExcluded: Settings['isExcluded'],
  warnings: Warning[],
): Closure {
  let roots = directDependencies;
  for (;;) {
    const walk = createClosureWalk(project, roots, isExcluded);
    const closure = walkFromRoots(walk, roots);
    if (walk.peerRoots.size === 0) {
      warnings.push(...walk.warnings);
      return closure;
    }
    // A peer that joins the roots can change what was bound before it, so the walk starts over.
    roots = [...roots, ...walk.peerRoots.values()];
  }
}

function walkFromRoots(walk: ClosureWalk, roots: Dependency[]): Closure {
  const { project, packages, floatingPeers } = walk;
  for (const { name } of roots) checkPackageName(project, name);
  const plannedRoots = roots.map((root) => ({
    ...root,
    target:
      root.target === undefined ? undefined : planPackage(walk, root.name, root.target, undefined),
  }));
  // Planning a package's edges adds its dependencies to the queue.
  for (const { pkg, scope } of walk.queue) planEdges(walk, pkg, scope);
  bindOptionalPeersThatShip(walk);

  const variants = [...packages.values()].filter(({ source }) =>
    floatingPeers.takenFromAbove(source),
  );
  const mergedKeyOf = mergeVariants(packages, variants);
  for (const root of plannedRoots) {
    if (root.target) root.target = mergedKeyOf(root.target);
  }
  return { roots: [...plannedRoots, ...planEmbeddedRoots(plannedRoots, packages)], packages };
}

/** Gives `pkg` the edges that it has in the lockfile, each pointing at a planned package. */
function planEdges(walk: ClosureWalk, pkg: PlannedPackage, scope: Scope): void {
  const lockedEdges = scope.pkg.edges;
  const missingEdges = lockedEdges.filter(
    ({ kind, target }) => kind === 'prod' && target === undefined,
  );
  if (missingEdges.length > 0) {
    throw createNotLockedError(walk.project, packageLabel(pkg), missingEdges, pkg.origin);
  }
  pkg.edges = lockedEdges.map((edge) => {
    checkPackageName(walk.project, edge.name);
    if (isPeer(edge)) return bindPeer(walk, edge, pkg, scope);
    if (edge.target === undefined) return edge;
    return withTarget(edge, planPackage(walk, edge.name, edge.target, scope, pkg.key));
  });
}

/** Each name becomes a folder in node_modules, so a name such as `../x` must not pass. */
function checkPackageName({ lockfilePath, manifestFile }: Project, name: string): void {
  if (isPackageName(name)) return;
  const problem = `${JSON.stringify(name)} is locked as a package, but is not a package name.`;
  throw new PackageSplitterError('UNSAFE_PATH', problem, {
    file: lockfilePath ?? manifestFile,
    hint: 'Restore the lockfile from version control, or write it anew.',
  });
}
