// Plans the artifact's `resolutions`, which make Yarn resolve each dependency as the graph has it.
import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { isInRange, isLocal } from '../../npm/graph.ts';
import type { Dependency } from './artifact-dependencies.ts';
import { pinRange, type Artifact } from './artifact-locators.ts';
import { layersOf, withProtocol } from './keys.ts';
import { isInsidePackage } from './local-paths.ts';
import { findRule, parseRule, type Rule } from './resolutions.ts';
import { findEntries } from './resolve.ts';

/**
 * Keeps the project's rules that apply, and adds one wherever a range would not lead to the planned
 * package. Yarn applies the first rule that matches, so the added rules come first.
 */
export function planRules(
  artifact: Artifact,
  projectRules: Rule[],
  dependencies: Dependency[],
): Rule[] {
  const carriedRules = carryRules(artifact, projectRules, dependencies);
  const addedRules = [...groupBy(dependencies, ({ name }) => name).values()].flatMap((namesakes) =>
    planPins(artifact, findUnmet(artifact, carriedRules, namesakes), namesakes),
  );
  const addedKeys = new Set(addedRules.map(({ key }) => key));
  return [...addedRules, ...carriedRules.filter(({ key }) => !addedKeys.has(key))];
}

export function findRuleFor(rules: Rule[], dependency: Dependency): Rule | undefined {
  return findRule(rules, dependency.parent, dependency.name, dependency.declaredRange);
}

/** The project's rules that apply to some dependency, with specs that are valid in the artifact. */
function carryRules(artifact: Artifact, projectRules: Rule[], dependencies: Dependency[]): Rule[] {
  const dependenciesByRule = groupBy(dependencies, (dependency) =>
    findRuleFor(projectRules, dependency),
  );
  return projectRules.flatMap((rule) => {
    const [dependency] = dependenciesByRule.get(rule) ?? [];
    if (!dependency) return [];
    const spec = artifact.repository.catalogRange(rule.name, rule.spec);
    const isValid = canResolveTo(artifact, spec, dependency);
    return { ...rule, spec: isValid ? spec : pinRange(artifact, dependency) };
  });
}

/** The dependencies whose range cannot mean their package, or already means another. */
function findUnmet(artifact: Artifact, rules: Rule[], namesakes: Dependency[]): Dependency[] {
  const sourceByRange = new Map<string, string>();
  return namesakes.filter((dependency) => {
    const range = findRuleFor(rules, dependency)?.spec ?? dependency.declaredRange;
    if (!canResolveTo(artifact, range, dependency)) return true;
    const source = sourceByRange.get(withProtocol(range)) ?? dependency.pkg.source;
    sourceByRange.set(withProtocol(range), source);
    return source !== dependency.pkg.source;
  });
}

/** Whether Yarn accepts the dependency's package as the resolution of `range`. */
function canResolveTo(artifact: Artifact, range: string, dependency: Dependency): boolean {
  const { name, pkg } = dependency;
  const hasPath = isLocal(pkg) || layersOf(pkg.source).length > 1 || isInsidePackage(pkg.source);
  if (hasPath) return range === pinRange(artifact, dependency);
  if (pkg.origin.type === 'registry') {
    if (isInRange(pkg, name, range)) return true;
    // Any other protocol, such as `backstage:`, is that of a plugin, which the artifact lacks.
    if (!withProtocol(range).startsWith('npm:')) return false;
  }
  const projectEntries = findEntries(artifact.document, name, range);
  if (projectEntries.some(({ resolution }) => resolution === pkg.source)) return true;
  return range === pinRange(artifact, dependency);
}

/** The rules that pin the `unmet` ones among all the dependencies of one name. */
function planPins(artifact: Artifact, unmet: Dependency[], namesakes: Dependency[]): Rule[] {
  const [firstUnmet] = unmet;
  if (!firstUnmet) return [];
  const hasOneMeaning = namesakes.every(({ pkg }) => pkg.source === firstUnmet.pkg.source);
  if (hasOneMeaning) return [pin(artifact, firstUnmet.name, firstUnmet)];

  // A parent from the registry can be told apart by its version, so the others choose first.
  const rulesByParent: Rule[] = [];
  const sortedUnmet = unmet.toSorted(
    (a, b) => Number(hasRegistryParent(a)) - Number(hasRegistryParent(b)),
  );
  for (const dependency of sortedUnmet) {
    if (findRuleFor(rulesByParent, dependency)) continue;
    rulesByParent.push(pin(artifact, keyByParent(artifact, dependency), dependency));
  }
  // Two parents may have one name, as a workspace package and its release in the registry do.
  const rulesByRelease = namesakes
    .filter((dependency) => {
      const rule = findRuleFor(rulesByParent, dependency);
      return rule !== undefined && rule.spec !== pinRange(artifact, dependency);
    })
    .map((dependency) => pin(artifact, keyByRelease(artifact, dependency), dependency));
  return [...rulesByRelease, ...rulesByParent];
}

function pin(artifact: Artifact, key: string, dependency: Dependency): Rule {
  return parseRule(key, pinRange(artifact, dependency), artifact.document);
}

/** Such as `parent/name@^1.0.0`. The range is left out if a key cannot hold it. */
function keyByParent({ document }: Artifact, { parent, name, declaredRange }: Dependency): string {
  const range = document.isYarn4 ? withProtocol(declaredRange) : declaredRange;
  const key = `${parent.name}/${name}`;
  return range === '' || range.includes('/') ? key : `${key}@${range}`;
}

/** Such as `parent@npm:1.0.0/name`. Any other reference has a slash, which a key cannot hold. */
function keyByRelease({ document }: Artifact, dependency: Dependency): string {
  const { parent, name } = dependency;
  if (hasRegistryParent(dependency)) return `${parent.name}@${parent.reference}/${name}`;
  const problem =
    `Two packages named ${parent.name} ask for the same range of ${name} and get different ` +
    "packages, which Yarn's resolutions cannot express in an artifact.";
  throw new PackageSplitterError('LOCKFILE_UNSUPPORTED', problem, {
    file: document.file,
    hint: `Make both use the same ${name}, or set packager to 'npm'.`,
  });
}

function hasRegistryParent({ parent }: Dependency): boolean {
  return /^npm:[^/]+$/.test(parent.reference);
}
