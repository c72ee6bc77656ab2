import { listPathsLeadingTo } from '@package-splitter/report-ui/import-chain';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import { explainDependency, explainFile } from './explain-reasons.ts';
import { shortestChainTo } from './package-chain.ts';
import type { ArtifactReport, FileReport, PackageReport } from './report.ts';

/** One way in which something comes into an artifact. */
export interface Chain {
  /** Files, and packages as `name@version`, each brought in by the one before. */
  steps: string[];
  /** What the steps alone do not say. */
  note?: string | undefined;
}

/** An artifact, with the tables in which its chains are looked up. */
interface ArtifactIndex {
  plan: Plan;
  report: ArtifactReport;
  filesByPath: Map<string, FileReport>;
  packagesByKey: Map<string, PlannedPackage>;
}

/** Finds the chains to the packages that `names` stand for, or if there are none, to the files. */
export function findChains(plan: Plan, report: ArtifactReport, names: string[]): Chain[] {
  const index: ArtifactIndex = {
    plan,
    report,
    filesByPath: new Map(report.files.map((file) => [file.path, file])),
    packagesByKey: new Map(plan.packages.map((pkg) => [pkg.key, pkg])),
  };
  const packages = report.packages.filter((pkg) => isNamedPackage(pkg, names));
  if (packages.length > 0) {
    return withoutRepeats(packages.flatMap((pkg) => findChainsToPackage(index, packageLabel(pkg))));
  }
  const files = report.files.filter((file) => isNamedFile(file, names));
  return files.flatMap((file) => findChainsToFile(index, file));
}

/** A package can be named as `ms`, `ms@2.1.3` or `node_modules/ms`. */
function isNamedPackage(pkg: PackageReport, names: string[]): boolean {
  return [pkg.name, packageLabel(pkg), pkg.path].some((name) => names.includes(name));
}

/** A file can be named by its path in the artifact, or from its package as in `lodash/get.js`. */
function isNamedFile({ path }: FileReport, names: string[]): boolean {
  return names.some((name) => path === name || `/${path}`.endsWith(`/node_modules/${name}`));
}

function findChainsToFile(index: ArtifactIndex, file: FileReport): Chain[] {
  const note = explainFile(file);
  const owner = index.report.packages.find(({ path }) => path === packageOfPath(file.path));
  if (file.from !== undefined || !owner) {
    return [{ steps: listFilesLeadingTo(index, file.path), note }];
  }
  // No other file leads to this file, so it ships because its package does.
  return findChainsToPackage(index, packageLabel(owner)).map(({ steps }) => ({
    steps: [...steps, file.path],
    note,
  }));
}

/** Tries the package as a direct dependency, and then the shortest route through each dependent. */
function findChainsToPackage(index: ArtifactIndex, label: string): Chain[] {
  const { plan, packagesByKey } = index;
  const copies = plan.packages.filter((pkg) => packageLabel(pkg) === label);
  const routes = copies.flatMap((pkg) => {
    const dependents = plan.packages.filter(({ edges }) =>
      edges.some(({ target }) => target === pkg.key),
    );
    const indirectRoutes = dependents.map((dependent) => [
      ...shortestChainTo(dependent, packagesByKey),
      pkg,
    ]);
    return [[pkg], ...indirectRoutes];
  });
  return routes.flatMap((route) => explainRoute(index, route));
}

/** Gives a chain for each reason that makes the route's first package a direct dependency. */
function explainRoute(index: ArtifactIndex, route: PlannedPackage[]): Chain[] {
  const dependencies = index.plan.dependencies.filter(({ target }) => target === route[0]?.key);
  return dependencies.flatMap(({ name, reasons }) =>
    reasons.map((reason) => {
      const labels = route.map(packageLabel);
      if (reason.type === 'import' && reason.importer) {
        return { steps: [...listFilesLeadingTo(index, reason.importer), ...labels] };
      }
      return { steps: labels, note: explainDependency(reason, name) };
    }),
  );
}

function listFilesLeadingTo({ filesByPath }: ArtifactIndex, lastPath: string): string[] {
  return listPathsLeadingTo(lastPath, (path) => filesByPath.get(path)?.from);
}

function withoutRepeats(chains: Chain[]): Chain[] {
  const chainsByText = new Map(chains.map((chain) => [JSON.stringify(chain), chain]));
  return [...chainsByText.values()];
}
