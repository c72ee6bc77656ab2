import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import { explainDependency, explainFile } from './explain-reasons.ts';
import type { ArtifactReport } from './report.ts';

/** One way in which something comes into an artifact. */
export interface Chain {
  /** Files, and packages as `name@version`, each brought in by the one before. */
  steps: string[];
  /** What the steps alone do not say. */
  note?: string | undefined;
}

/** The chains to the package, or failing that the file, that one of `names` stands for. */
export function findChains(plan: Plan, report: ArtifactReport, names: string[]): Chain[] {
  const files = new Map(report.files.map((file) => [file.path, file]));
  const byKey = new Map(plan.packages.map((pkg) => [pkg.key, pkg]));
  const toFile = (path: string | undefined, seen: string[] = []): string[] =>
    path === undefined || seen.includes(path)
      ? seen
      : toFile(files.get(path)?.from, [path, ...seen]);

  /** Through each package that depends on it, and from there by the shortest way. */
  function toPackage(id: string): Chain[] {
    const shortest = (pkg: PlannedPackage | undefined): PlannedPackage[] =>
      pkg ? [...shortest(byKey.get(pkg.parent ?? '')), pkg] : [];
    const ways = plan.packages
      .filter((pkg) => packageLabel(pkg) === id)
      .flatMap((pkg) => [
        [pkg],
        ...plan.packages
          .filter(({ edges }) => edges.some(({ target }) => target === pkg.key))
          .map((dependent) => [...shortest(dependent), pkg]),
      ]);
    return ways.flatMap((way) =>
      plan.dependencies
        .filter(({ target }) => target === way[0]?.key)
        .flatMap(({ name, reasons }) =>
          reasons.map((reason) =>
            reason.type === 'import' && reason.importer
              ? { steps: [...toFile(reason.importer), ...way.map(packageLabel)] }
              : { steps: way.map(packageLabel), note: explainDependency(reason, name) },
          ),
        ),
    );
  }

  const ids = report.packages
    .filter((pkg) => [pkg.name, packageLabel(pkg), pkg.path].some((one) => names.includes(one)))
    .map(packageLabel);
  if (ids.length > 0) return distinct(ids.flatMap(toPackage));
  const matching = report.files.filter(({ path }) =>
    names.some((name) => path === name || `/${path}`.endsWith(`/node_modules/${name}`)),
  );
  return matching.flatMap((file) => {
    const owner = report.packages.find(({ path }) => path === packageOfPath(file.path));
    const note = explainFile(file);
    if (file.from !== undefined || !owner) return { steps: toFile(file.path), note };
    return toPackage(packageLabel(owner)).map(({ steps }) => ({
      steps: [...steps, file.path],
      note,
    }));
  });
}

function distinct(chains: Chain[]): Chain[] {
  return [...new Map(chains.map((chain) => [JSON.stringify(chain), chain])).values()];
}
