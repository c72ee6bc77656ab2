import { declaredEdges, inRange, isLocal, packageAt } from '../../model/graph.ts';
import type { Graph, PlannedPackage } from '../../model/graph.ts';
import { isRecord, unlessEmpty } from '../../model/json.ts';
import type { Repository, Selection } from '../../model/lockfile.ts';
import { groupBy } from '../../model/lookup.ts';
import { recordIn, type Manifest } from '../../model/manifest.ts';
import { registryRange, splitDescriptor } from '../../model/specifier.ts';

type Overrides = Record<string, unknown>;

export function mayBeOverridden(repository: Repository, name: string): boolean {
  const mentions = (rules: Overrides): boolean =>
    Object.entries(rules).some(
      ([key, rule]) => splitDescriptor(key).name === name || mentions(recordIn(rule)),
    );
  return mentions(recordIn(repository.manifest('.').overrides));
}

/** The selection's manifest, with those of the project's overrides that bear on its packages. */
export function withOverrides(selection: Selection, project: Manifest): Manifest {
  if (!isRecord(project.overrides)) return selection.manifest;
  const overrides = reachedOverrides(project.overrides, selection, project);
  const manifest = structuredClone(selection.manifest);
  for (const [key, rule] of Object.entries(overrides)) {
    const { name } = splitDescriptor(key);
    const root = selection.roots.find((edge) => edge.name === name);
    const forced = isRecord(rule) ? rule['.'] : rule;
    if (root?.target === undefined || typeof forced !== 'string') continue;
    // npm refuses an override that differs from the spec of a direct dependency.
    if (fits(packageAt(selection, root.target), name, forced)) {
      const { dependencies, optionalDependencies, devDependencies } = manifest;
      for (const section of [dependencies, optionalDependencies, devDependencies]) {
        if (section?.[name] !== undefined) section[name] = forced;
      }
    } else {
      delete overrides[key];
    }
  }
  return {
    ...manifest,
    ...unlessEmpty('overrides', { ...recordIn(manifest.overrides), ...overrides }),
  };
}

function reachedOverrides(all: Overrides, graph: Graph, project: Manifest): Overrides {
  const edges = [graph.roots, ...[...graph.packages.values()].map((pkg) => pkg.edges)].flat();
  const byName = groupBy(edges, ({ name }) => name);
  const declared = declaredEdges(project, { dev: true });

  function filter(rules: Overrides, parent: string): Overrides {
    const kept: Overrides = {};
    for (const [key, rule] of Object.entries(rules)) {
      const name = key === '.' ? parent : splitDescriptor(key).name;
      const shipped = (byName.get(name) ?? []).flatMap(({ target }) =>
        target === undefined ? [] : packageAt(graph, target),
      );
      if (shipped.length === 0) continue;
      if (typeof rule !== 'string') {
        Object.assign(kept, unlessEmpty(key, filter(recordIn(rule), name)));
        continue;
      }
      // `$name` means the project's own spec, which the artifact may not declare.
      const spec = declared.find((edge) => `$${edge.name}` === rule)?.spec ?? rule;
      if (shipped.some((pkg) => fits(pkg, name, spec))) kept[key] = spec;
    }
    return kept;
  }
  return filter(all, '');
}

function fits(pkg: PlannedPackage, name: string, spec: string): boolean {
  if (isLocal(pkg)) return false;
  return registryRange(name, spec) ? inRange(pkg, name, spec) : pkg.origin.type !== 'registry';
}
