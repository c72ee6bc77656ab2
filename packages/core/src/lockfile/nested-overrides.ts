import { isRecord, unlessEmpty } from '../encoding/json.ts';
import { declaredEdges, type Graph } from '../npm/graph.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import type { PrunedGraph } from './lockfile.ts';
import { adoptOverride, overrideFits, packagesByName } from './overrides.ts';

/** The `overrides` field of npm and Bun. */
type Overrides = Record<string, unknown>;

export function mayBeOverridden(overrides: unknown, name: string): boolean {
  return Object.entries(recordIn(overrides)).some(
    ([key, rule]) => splitDescriptor(key).name === name || mayBeOverridden(rule, name),
  );
}

/** The selection's manifest, with those of the project's overrides that bear on its packages. */
export function withOverrides(selection: PrunedGraph, project: Manifest): Manifest {
  if (!isRecord(project.overrides)) return selection.manifest;
  const manifest = structuredClone(selection.manifest);
  const reached = Object.entries(reachedOverrides(project.overrides, selection, project)).filter(
    ([key, rule]) => {
      const forced = isRecord(rule) ? rule['.'] : rule;
      return (
        typeof forced !== 'string' ||
        adoptOverride(selection, manifest, splitDescriptor(key).name, forced)
      );
    },
  );
  return {
    ...manifest,
    ...unlessEmpty('overrides', {
      ...recordIn(manifest.overrides),
      ...Object.fromEntries(reached),
    }),
  };
}

function reachedOverrides(all: Overrides, graph: Graph, project: Manifest): Overrides {
  const named = packagesByName(graph);
  const declared = declaredEdges(project, { dev: true });

  function filter(rules: Overrides, parent: string): Overrides {
    const kept: Overrides = {};
    for (const [key, rule] of Object.entries(rules)) {
      const name = key === '.' ? parent : splitDescriptor(key).name;
      const shipped = named(name);
      if (shipped.length === 0) continue;
      if (typeof rule !== 'string') {
        Object.assign(kept, unlessEmpty(key, filter(recordIn(rule), name)));
        continue;
      }
      // `$name` means the project's own spec, which the artifact may not declare.
      const spec = declared.find((edge) => `$${edge.name}` === rule)?.spec ?? rule;
      if (shipped.some((pkg) => overrideFits(pkg, name, spec))) kept[key] = spec;
    }
    return kept;
  }
  return filter(all, '');
}
