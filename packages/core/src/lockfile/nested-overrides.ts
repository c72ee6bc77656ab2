import { isRecord, unlessEmpty } from '../encoding/json.ts';
import { declaredEdges, type Edge } from '../npm/graph.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import { createImportLookup, type ImportLookup } from './graph-lookups.ts';
import type { PrunedGraph } from './lockfile.ts';
import { adoptOverride, fitsOverride } from './overrides.ts';

/**
 * The `overrides` field of npm and Bun. A rule is either a spec, or more overrides that apply below
 * that package: `{ a: { '.': '1.0.0', b: '2.0.0' } }` sets `a` itself, and the `b` that `a` loads.
 */
type Overrides = Record<string, unknown>;

const SELF_KEY = '.';

/** Whether a rule at any depth names the package. */
export function mayBeOverridden(overrides: unknown, name: string): boolean {
  return Object.entries(recordIn(overrides)).some(
    ([key, rule]) => splitDescriptor(key).name === name || mayBeOverridden(rule, name),
  );
}

/** Returns the graph's manifest with those of the project's overrides that affect its packages. */
export function carryOverrides(graph: PrunedGraph, rootManifest: Manifest): Manifest {
  if (!isRecord(rootManifest.overrides)) return graph.manifest;
  const manifest = structuredClone(graph.manifest);
  const importedAs = createImportLookup(graph);
  const projectEdges = declaredEdges(rootManifest, { dev: true });
  const usedOverrides = pruneOverrides(rootManifest.overrides, '', importedAs, projectEdges);

  const carriedRules: [string, unknown][] = [];
  for (const [key, rule] of Object.entries(usedOverrides)) {
    const spec = isRecord(rule) ? rule[SELF_KEY] : rule;
    const { name } = splitDescriptor(key);
    if (typeof spec === 'string' && !adoptOverride(graph, manifest, name, spec)) continue;
    carriedRules.push([key, rule]);
  }
  const overrides = { ...recordIn(manifest.overrides), ...Object.fromEntries(carriedRules) };
  return { ...manifest, ...unlessEmpty('overrides', overrides) };
}

/** Keeps the rules that a shipped package could have come from. */
function pruneOverrides(
  overrides: Overrides,
  parentName: string,
  importedAs: ImportLookup,
  projectEdges: Edge[],
): Overrides {
  const usedOverrides: Overrides = {};
  for (const [key, rule] of Object.entries(overrides)) {
    const name = key === SELF_KEY ? parentName : splitDescriptor(key).name;
    const packages = importedAs(name);
    if (packages.length === 0) continue;
    if (typeof rule === 'string') {
      // `$name` stands for the project's spec of that dependency, which the artifact may lack.
      const spec = projectEdges.find((edge) => `$${edge.name}` === rule)?.spec ?? rule;
      if (packages.some((pkg) => fitsOverride(pkg, name, spec))) usedOverrides[key] = spec;
    } else {
      const nestedOverrides = pruneOverrides(recordIn(rule), name, importedAs, projectEdges);
      Object.assign(usedOverrides, unlessEmpty(key, nestedOverrides));
    }
  }
  return usedOverrides;
}
