import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { satisfiesStrictly, splitDescriptor } from '../../npm/specifier.ts';
import { createImportLookup, createShippedTest } from '../graph-lookups.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { adoptOverride, fitsOverride } from '../overrides.ts';
import type { PnpmDocument } from './document.ts';

/** The `>` after the parent in `parent@range>name`, but not one in a range, as in `a@>1`. */
const PARENT_SEPARATOR = /(?<=[^ |@])>/;
/** An override to this spec removes the dependency. */
export const REMOVAL_SPEC = '-';

/** The name of the package that an override replaces: `b` for `a@1>b@2`. */
export function overriddenNameOf(selector: string): string {
  return splitDescriptor(selector.split(PARENT_SEPARATOR).at(-1) ?? '').name;
}

/** The specs of the overrides that may replace the dependency `name` of `dependent`. */
export function findOverrideSpecs(
  { fields }: PnpmDocument,
  dependent: Manifest,
  name: string,
): string[] {
  return Object.entries(stringsIn(fields.overrides) ?? {}).flatMap(([selector, spec]) => {
    if (overriddenNameOf(selector) !== name) return [];
    const parent = parentSelectorOf(selector);
    return parent === undefined || isSelected(dependent, parent) ? spec : [];
  });
}

/** Whether `selector`, which is `name` or `name@range`, selects the package with this manifest. */
export function isSelected({ name, version = '' }: Manifest, selector: string): boolean {
  const wanted = splitDescriptor(selector);
  return wanted.name === name && (!wanted.spec || satisfiesStrictly(version, wanted.spec));
}

/**
 * Returns the overrides that affect the graph, and changes the specs in `manifest` to agree with
 * them. They come from the lockfile, where `$name` and `catalog:` are already resolved.
 */
export function adoptUsedOverrides(
  graph: PrunedGraph,
  manifest: Manifest,
  { fields }: PnpmDocument,
): Record<string, string> {
  const overrides = Object.entries(stringsIn(fields.overrides) ?? {});
  if (overrides.length === 0) return {};
  const isShipped = createShippedTest(graph);
  const importedAs = createImportLookup(graph);
  const directNames = new Set(graph.roots.map(({ name }) => name));
  const adoptedNames = new Set<string>();
  const usedOverrides: [string, string][] = [];
  for (const [selector, spec] of overrides) {
    const parent = parentSelectorOf(selector);
    // An override below the artifact's own name would change its direct dependencies.
    if (parent !== undefined && (!isShipped(parent) || isSelected(manifest, parent))) continue;
    if (spec === REMOVAL_SPEC) {
      if (parent !== undefined) usedOverrides.push([selector, spec]);
      continue;
    }
    const name = overriddenNameOf(selector);
    if (!importedAs(name).some((pkg) => fitsOverride(pkg, name, spec))) continue;
    // Only an override without a parent applies to the direct dependencies.
    if (parent === undefined && directNames.has(name)) {
      // Of two overrides for different ranges, the second could change the spec that the first set.
      if (adoptedNames.has(name) || !adoptOverride(graph, manifest, name, spec)) continue;
      adoptedNames.add(name);
    }
    usedOverrides.push([selector, spec]);
  }
  return Object.fromEntries(usedOverrides);
}

function parentSelectorOf(selector: string): string | undefined {
  const parts = selector.split(PARENT_SEPARATOR);
  return parts.length > 1 ? parts[0] : undefined;
}
