import { groupBy, memoize } from '../../control/memoize.ts';
import { compareText, dictionary } from '../../encoding/json.ts';
import {
  exactSpec,
  isLocal,
  isPeer,
  isStrictlyInRange,
  packageAt,
  type Edge,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { registryRange, splitDescriptor } from '../../npm/specifier.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { createPinTest, pinningRangeOf } from './peers.ts';
import { mayApplyBelow, startsAtParent, type Rule } from './resolutions.ts';
import type { Block } from './syntax.ts';
import { buildTarballEntry } from './tarball.ts';

/** What a pruned lockfile takes from the project's. */
export interface OriginalEntries {
  blockByPattern: ReadonlyMap<string, Block>;
  /** The rule in the project's `resolutions` that replaces the parent's dependency `name`. */
  ruleBelow(parent: PlannedPackage, name: string): Rule | undefined;
  /** The key, in the project's lockfile, of the package that a rule puts in place. */
  keyOfRule(rule: Rule): string | undefined;
}

/** The lockfile that is being built. */
interface EntryTable {
  graph: PrunedGraph;
  original: OriginalEntries;
  canCarry(rule: Rule): boolean;
  needsPin(pkg: PlannedPackage, peer: Edge): boolean;
  /** Yarn binds peers as it installs, so planned packages with one `source` share a block. */
  blockBySource: Map<string, Block>;
  blockByPattern: Map<string, Block>;
  resolutions: Record<string, string>;
  /** The declared dependencies that one of `resolutions` replaces. */
  replacedDependencies: { name: string; spec: string; pkg: PlannedPackage }[];
}

/** Returns the blocks of the graph, and the rules of the project's `resolutions` that they need. */
export function buildPrunedEntries(
  graph: PrunedGraph,
  original: OriginalEntries,
): { blocks: Block[]; resolutions: Record<string, string> } {
  const table: EntryTable = {
    graph,
    original,
    canCarry: memoize((rule: Rule) => holdsThroughout(graph, rule, original.keyOfRule(rule))),
    needsPin: createPinTest(graph),
    blockBySource: new Map(),
    blockByPattern: new Map(),
    resolutions: {},
    replacedDependencies: [],
  };
  for (const { name, spec, target } of graph.roots) {
    if (target !== undefined) claimPattern(table, name, spec, packageAt(graph, target));
  }
  for (const pkg of graph.packages.values()) addDependencies(table, pkg);
  // Yarn lists a replaced range in the block of its replacement. These claims come last, because
  // another dependent may really use that range.
  for (const { name, spec, pkg } of table.replacedDependencies)
    claimPattern(table, name, spec, pkg);

  const blocks = [...table.blockBySource.values()].flatMap(splitByName);
  return { blocks, resolutions: table.resolutions };
}

/**
 * Yarn installs a block under one name, whatever its other patterns say. So a package gets a block
 * for each name that it goes by, and none if no pattern leads to it.
 */
function splitByName(block: Block): Block[] {
  const patternsByName = groupBy(block.patterns, (pattern) => splitDescriptor(pattern).name);
  return [...patternsByName.values()].map((patterns) => ({ ...block, patterns }));
}

function addDependencies(table: EntryTable, parent: PlannedPackage): void {
  const dependencies = dictionary<string>();
  const optionalDependencies = dictionary<string>();
  for (const edge of parent.edges.toSorted((a, b) => compareText(a.name, b.name))) {
    if (edge.target === undefined) continue;
    const pkg = packageAt(table.graph, edge.target);
    if (isPeer(edge)) {
      if (!table.needsPin(parent, edge)) continue;
      dependencies[edge.name] = claimSpec(table, { ...edge, spec: pinningRangeOf(pkg) }, pkg);
      continue;
    }
    const section = edge.kind === 'optional' ? optionalDependencies : dependencies;
    const isReplaced = claimThroughRule(table, parent, edge, pkg);
    section[edge.name] = isReplaced ? edge.spec : claimSpec(table, edge, pkg);
  }
  const { sections } = getOrAddBlock(table, parent);
  sections.dependencies = dependencies;
  sections.optionalDependencies = optionalDependencies;
}

/** Keeps the project's rule for an edge. Returns `false` if no rule can lead the edge to `pkg`. */
function claimThroughRule(
  table: EntryTable,
  parent: PlannedPackage,
  { name, spec }: Edge,
  pkg: PlannedPackage,
): boolean {
  if (isLocal(pkg) || isLocal(parent)) return false;
  const rule = table.original.ruleBelow(parent, name);
  if (!rule || !table.canCarry(rule) || !claimPattern(table, name, rule.spec, pkg)) return false;
  // Without `**`, the parent would have to be a direct dependency of the artifact too.
  const key = startsAtParent(rule, parent.name) ? `**/${rule.key}` : rule.key;
  table.resolutions[key] = rule.spec;
  table.replacedDependencies.push({ name, spec, pkg });
  return true;
}

/**
 * Whether every dependency that the rule may replace is planned as the package `key`. In the
 * project, an earlier rule may have shielded some, by a route that the artifact lacks.
 */
function holdsThroughout(graph: PrunedGraph, rule: Rule, key: string | undefined): boolean {
  return [...graph.packages.values()]
    .filter((parent) => mayApplyBelow(rule, parent.name))
    .flatMap(({ edges }) => edges.filter((edge) => edge.name === rule.name && !isPeer(edge)))
    .every(({ target }) => target === undefined || packageAt(graph, target).source === key);
}

/** Returns a spec that leads to `pkg`: the edge's own where possible, or else an exact one. */
function claimSpec(table: EntryTable, { name, spec }: Edge, pkg: PlannedPackage): string {
  const canKeepSpec = !isLocal(pkg) && staysLocked(table.original, name, spec, pkg);
  if (canKeepSpec && claimPattern(table, name, spec, pkg)) return spec;
  const pinnedSpec = exactSpec(pkg, name);
  if (claimPattern(table, name, pinnedSpec, pkg)) return pinnedSpec;
  // A registry package of the same name and version has taken the plain spelling.
  const respelledSpec = `=${pinnedSpec}`;
  claimPattern(table, name, respelledSpec, pkg);
  return respelledSpec;
}

/**
 * Even in a frozen install, Yarn resolves a pattern again if the locked version is outside its
 * range. Any other spec, such as a tag or a URL, stays with the block that the project has for it.
 */
function staysLocked(
  { blockByPattern }: OriginalEntries,
  name: string,
  spec: string,
  pkg: PlannedPackage,
): boolean {
  if (isStrictlyInRange(pkg, name, spec)) return true;
  if (!spec.startsWith('npm:') && registryRange(name, spec)) return false;
  return blockByPattern.get(`${name}@${spec}`) === blockByPattern.get(pkg.source);
}

/**
 * Makes `name@spec` resolve to `pkg`. A pattern means one package throughout a lockfile, so this
 * returns `false` if another package already has it.
 */
function claimPattern(table: EntryTable, name: string, spec: string, pkg: PlannedPackage): boolean {
  const pattern = `${name}@${spec}`;
  const block = getOrAddBlock(table, pkg);
  const claimingBlock = table.blockByPattern.get(pattern);
  if (claimingBlock) return claimingBlock === block;
  table.blockByPattern.set(pattern, block);
  block.patterns.push(pattern);
  return true;
}

function getOrAddBlock(table: EntryTable, pkg: PlannedPackage): Block {
  const existingBlock = table.blockBySource.get(pkg.source);
  if (existingBlock) return existingBlock;
  const tarball = table.graph.embedded.get(pkg.key);
  const block = tarball ? buildTarballEntry(pkg, tarball) : copyBlock(table.original, pkg.source);
  table.blockBySource.set(pkg.source, block);
  return block;
}

/** Copies one of the project's blocks without its patterns. */
function copyBlock({ blockByPattern }: OriginalEntries, key: string): Block {
  const { patterns = [], fields = {}, sections = {} } = blockByPattern.get(key) ?? {};
  // Where aliases share a block, `name` picks one of them. That one may not be in the copy.
  const { name, ...namelessFields } = fields;
  const namesPattern = patterns.some((pattern) => splitDescriptor(pattern).name === name);
  return {
    patterns: [],
    fields: namesPattern ? namelessFields : fields,
    sections: { ...sections },
  };
}
