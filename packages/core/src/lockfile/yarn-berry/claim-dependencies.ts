import {
  declaredEdges,
  isInRange,
  isLocal,
  isPeer,
  packageAt,
  type Edge,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { rangeOf, withProtocol } from './keys.ts';
import { claimRange, pinRange, type EntryTable } from './pruned-entries.ts';
import { findRule, parseRule, type Parent, type Rule } from './resolutions.ts';

/** A dependency as Yarn will meet it in the artifact, and the package that it has to resolve to. */
interface Dependency {
  parent: Parent;
  name: string;
  declaredRange: string;
  pkg: PlannedPackage;
}

/**
 * Fills the table by resolving each dependency of the graph as Yarn will. Where that would not lead
 * to the planned package, it adds a rule that does. Returns the artifact's `resolutions` in order.
 */
export function claimDependencies(
  table: EntryTable,
  projectRules: Rule[],
  rootName: string,
): Rule[] {
  const dependencies = listDependencies(table.graph, rootName);
  const carriedRules = carryRules(table, projectRules, dependencies);
  const addedRules: Rule[] = [];
  for (const dependency of dependencies) {
    const { parent, name, declaredRange, pkg } = dependency;
    const rule =
      findRule(addedRules, parent, name, declaredRange) ??
      findRule(carriedRules, parent, name, declaredRange);
    const range = withProtocol(rule?.spec ?? declaredRange);
    if (canResolveTo(table, name, range, pkg) && claimRange(table, name, range, pkg)) continue;
    const pinnedRange = pinRange(table, name, pkg);
    addedRules.push(parseRule(ruleKeyOf(dependency), pinnedRange));
    claimRange(table, name, pinnedRange, pkg);
  }
  // Yarn applies the first rule that matches, so the added rules come first.
  return [...addedRules, ...carriedRules];
}

function listDependencies(graph: PrunedGraph, rootName: string): Dependency[] {
  // Registry packages come first, so that their ranges keep the meaning they have in the project.
  const packages = [...graph.packages.values()].toSorted(
    (a, b) => Number(isLocal(a)) - Number(isLocal(b)),
  );
  const packageDependencies = packages.flatMap((pkg) => {
    const packedManifest = graph.embedded.get(pkg.key)?.manifest;
    const parent = { name: pkg.name, reference: packedManifest ? 'file:' : rangeOf(pkg.source) };
    const packedEdges = packedManifest ? declaredEdges(packedManifest) : [];
    return listDependenciesOf(graph, parent, pkg.edges, packedEdges);
  });
  const root = { name: rootName, reference: 'workspace:.' };
  return [...packageDependencies, ...listDependenciesOf(graph, root, graph.roots, [])];
}

/** `packedEdges` come from the parent's tarball. Yarn sees their ranges, not the graph's. */
function listDependenciesOf(
  graph: PrunedGraph,
  parent: Parent,
  edges: Edge[],
  packedEdges: Edge[],
): Dependency[] {
  const dependencies: Dependency[] = [];
  for (const edge of edges) {
    if (isPeer(edge) || edge.target === undefined) continue;
    const { name } = edge;
    const declaredRange =
      packedEdges.find((packedEdge) => packedEdge.name === name)?.spec ?? edge.spec;
    dependencies.push({ parent, name, declaredRange, pkg: packageAt(graph, edge.target) });
  }
  return dependencies;
}

/** The project's rules that apply to some dependency, with specs that are valid in the artifact. */
function carryRules(table: EntryTable, projectRules: Rule[], dependencies: Dependency[]): Rule[] {
  const specByRule = new Map<Rule, string>();
  for (const { parent, name, declaredRange, pkg } of dependencies) {
    const rule = findRule(projectRules, parent, name, declaredRange);
    if (!rule || specByRule.has(rule)) continue;
    const spec = hasPathInRange(pkg)
      ? pinRange(table, name, pkg)
      : table.repository.catalogRange(name, rule.spec);
    specByRule.set(rule, spec);
  }
  return projectRules.flatMap((rule) => {
    const spec = specByRule.get(rule);
    return spec === undefined ? [] : { ...rule, spec };
  });
}

/** Whether Yarn accepts `pkg` as the resolution of `name@range`. */
function canResolveTo(
  table: EntryTable,
  name: string,
  range: string,
  pkg: PlannedPackage,
): boolean {
  if (hasPathInRange(pkg)) return range === pinRange(table, name, pkg);
  const projectEntries = table.document.entriesFor(`${name}@${range}`);
  if (projectEntries.some(({ resolution }) => resolution === pkg.source)) return true;
  if (pkg.origin.type === 'registry') return isInRange(pkg, name, range);
  return range === pinRange(table, name, pkg);
}

/** The range of a local or patched package holds a path, which is different in the artifact. */
function hasPathInRange(pkg: PlannedPackage): boolean {
  return isLocal(pkg) || pkg.patches !== undefined;
}

/** The narrowest key in `resolutions` for a dependency. A range in a key cannot hold a slash. */
function ruleKeyOf({ parent, name, declaredRange }: Dependency): string {
  const key = `${parent.name}/${name}`;
  return declaredRange.includes('/') ? key : `${key}@${withProtocol(declaredRange)}`;
}
