import { groupBy } from '../../control/memoize.ts';
import type { Dependency, Plan } from '../../model/plan.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { planClosure } from './closure.ts';
import { shippedSpec } from './manifest.ts';

/** One install can serve two artifacts unless they depend on two versions under one name. */
export function canJoin(a: Plan, b: Plan): boolean {
  const mine = new Map(lockedRoots(a).map((root) => [root.name, root.target ?? root.spec]));
  return lockedRoots(b).every(
    ({ name, target, spec }) => (mine.get(name) ?? target ?? spec) === (target ?? spec),
  );
}

/** A plan with the dependencies of all, to install from. */
export function joinPlans(project: Project, plans: Plan[], settings: Settings): Plan {
  const direct = [...groupBy(plans.flatMap(lockedRoots), ({ name }) => name).values()].flatMap(
    (same) => same.find(({ kind }) => kind === 'prod') ?? same.slice(0, 1),
  );
  const closure = planClosure(project, direct, settings.isExcluded, []);
  const roots = closure.roots.map((root) => ({
    ...root,
    spec: shippedSpec(project, closure, root),
  }));
  const { name, version, packageManager } = plans[0]?.manifest ?? {};
  return {
    name: 'install',
    entries: [],
    manifest: { name, version, private: true, packageManager, ...dependencySections(roots) },
    dependencies: roots,
    packages: [...closure.packages.values()],
    warnings: [],
  };
}

const rootsOf = new WeakMap<Plan, Dependency[]>();

/** The direct dependencies, pointing into the lockfile. A plan's own keys mean nothing to another. */
function lockedRoots(plan: Plan): Dependency[] {
  let roots = rootsOf.get(plan);
  if (roots) return roots;
  const sources = new Map(plan.packages.map(({ key, source }) => [key, source]));
  roots = plan.dependencies.map((root) => ({ ...root, target: sources.get(root.target ?? '') }));
  rootsOf.set(plan, roots);
  return roots;
}
