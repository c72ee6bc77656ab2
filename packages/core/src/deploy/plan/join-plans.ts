import { groupBy } from '../../control/memoize.ts';
import type { Dependency, Plan } from '../../model/plan.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { planClosure } from './closure.ts';
import { withShippedSpecs } from './shipped-spec.ts';

/** Each plan is compared with many others, so its locked roots are worked out only once. */
const lockedRootsByPlan = new WeakMap<Plan, Dependency[]>();

/** One install can serve two artifacts unless they depend on two versions under one name. */
export function canJoin(a: Plan, b: Plan): boolean {
  const versionsInA = new Map(lockedRootsOf(a).map((root) => [root.name, identifyVersion(root)]));
  return lockedRootsOf(b).every((root) => {
    const versionInA = versionsInA.get(root.name);
    return versionInA === undefined || versionInA === identifyVersion(root);
  });
}

/** A plan with the dependencies of all `plans`, from which one install serves them all. */
export function joinPlans(project: Project, plans: Plan[], settings: Settings): Plan {
  const rootsByName = groupBy(plans.flatMap(lockedRootsOf), ({ name }) => name);
  // A package that one artifact requires must not be installed as optional for another's sake.
  const directDependencies = [...rootsByName.values()].flatMap(
    (roots) => roots.find(({ kind }) => kind === 'prod') ?? roots.slice(0, 1),
  );
  const closure = planClosure(project, directDependencies, settings.isExcluded, []);
  const { roots, packages } = withShippedSpecs(project, closure);
  const { name, version, packageManager } = plans[0]?.manifest ?? {};
  return {
    name: 'install',
    entries: [],
    manifest: { name, version, private: true, packageManager, ...dependencySections(roots) },
    dependencies: roots,
    packages: [...packages.values()],
    warnings: [],
  };
}

/** A dependency that is not locked is known only by its spec. */
function identifyVersion({ target, spec }: Dependency): string {
  return target ?? spec;
}

/**
 * The plan's direct dependencies, with keys of the lockfile as their targets. The keys of one plan
 * mean nothing in another.
 */
function lockedRootsOf(plan: Plan): Dependency[] {
  const cachedRoots = lockedRootsByPlan.get(plan);
  if (cachedRoots) return cachedRoots;
  const sources = new Map(plan.packages.map(({ key, source }) => [key, source]));
  const roots = plan.dependencies.map((root) => ({
    ...root,
    target: sources.get(root.target ?? ''),
  }));
  lockedRootsByPlan.set(plan, roots);
  return roots;
}
