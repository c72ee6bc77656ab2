import { isDeepStrictEqual } from 'node:util';
import { memoize } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { graphOf } from '../../model/plan.ts';
import { packageLabel, subgraph, type Edge } from '../../npm/graph.ts';
import { hasInstallScript, type Manifest } from '../../npm/manifest.ts';
import {
  installRequest,
  omitsOptional,
  type InstallRequest,
} from '../../package-manager/driver.ts';
import { readPackage } from '../../project/disk.ts';
import { readInstalledGraph } from '../../project/installed-lockfile.ts';
import { resolvePackage } from '../../project/installed-tree.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import { isUnlocked } from '../../project/project.ts';
import { targetPlatform } from '../../project/this-platform.ts';
import { canJoin, joinPlans } from '../plan/join-plans.ts';
import { withoutExcluded } from '../plan/plan-artifact.ts';
import { locatePackages, type InstalledTree, type Located } from './locate.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';
import { packageReader } from './package-files.ts';
import { withPatches } from './patch-files.ts';
import { stageInstall } from './stage-install.ts';

/** Installs as few times as the artifacts allow, and proves the result against each plan. */
export async function installModules(
  needs: ModulesRequest[],
): Promise<Map<ModulesRequest, ModulesSource>> {
  const groups: [ModulesRequest, ...ModulesRequest[]][] = [];
  for (const need of needs) {
    const group = groups.find((others) => others.every((other) => installTogether(need, other)));
    if (group) group.push(need);
    else groups.push([need]);
  }
  const supplies = new Map<ModulesRequest, ModulesSource>();
  for (const group of groups) {
    const [{ context, renderInstallFiles, installFiles: own }] = group;
    const { project } = context;
    const plans = group.map(({ plan }) => plan);
    const installFiles =
      plans.length === 1
        ? own
        : await renderInstallFiles(joinPlans(project, plans, context.settings));
    const request = installRequest(context, installFiles);
    const install = async (options: InstallRequest['options']) => {
      const { dir, result } = await stageInstall(
        context,
        { ...request, options },
        plans,
        (root) => {
          const tree = treeAt(root);
          return new Map(group.map((need) => [need, check(need, root, tree)]));
        },
      );
      return { filesIn: packageReader(dir), located: result };
    };
    const built = await install(request.options);
    const spoiled = new Set(
      request.foreign && !request.options.ignoreScripts
        ? [...built.located.values()].flatMap(tunedForHost)
        : [],
    );
    const pristine =
      spoiled.size > 0 ? await install({ ...request.options, ignoreScripts: true }) : built;
    const patchesOf = createPatchFinder(project);
    for (const [need, located] of built.located) {
      warnOfDrift(need, located);
      const filesOf: ModulesSource['filesOf'] = (pkg) => {
        const { filesIn, located: all } = spoiled.has(packageLabel(pkg)) ? pristine : built;
        return withPatches(
          filesIn(all.get(need)?.dirs.get(pkg.key) ?? ''),
          pkg,
          patchesOf(pkg),
          project,
        );
      };
      supplies.set(need, { graph: located.graph, absent: located.absent, filesOf });
    }
  }
  return supplies;
}

/**
 * A package that gets its binary from a package per platform needs no install script. One that has a
 * script all the same, as esbuild does, uses it to put this machine's binary in place.
 */
function tunedForHost({ graph, dirs }: Located): string[] {
  const manifestOf = (key = ''): Manifest => readPackage(dirs.get(key) ?? '') ?? {};
  return [...graph.packages.values()]
    .filter(
      ({ key, edges }) =>
        edges.some(({ kind, target }) => kind === 'optional' && manifestOf(target).cpu) &&
        hasInstallScript(manifestOf(key)),
    )
    .map(packageLabel);
}

function installTogether(a: ModulesRequest, b: ModulesRequest): boolean {
  const terms = ({ context: { settings } }: ModulesRequest) => [
    targetPlatform(settings),
    { ...settings.packagerOptions, scripts: [] },
  ];
  const [left, right] = [a.context, b.context];
  return (
    left.project === right.project &&
    left.settings.hooks === right.settings.hooks &&
    isDeepStrictEqual(terms(a), terms(b)) &&
    canJoin(a.plan, b.plan)
  );
}

function treeAt(root: string): InstalledTree {
  const resolverIn = memoize((from: string) =>
    memoize((name: string) => resolvePackage(from, name, root)),
  );
  return {
    resolve: (from, name) => resolverIn(from)(name),
    resolveRoot: ({ name }: Edge) => resolverIn(root)(name),
    manifestIn: memoize(readPackage),
  };
}

/** A frozen install that passes is no proof: Yarn 1 resolves whatever its lockfile lacks. */
function check(
  { context: { project, settings }, plan }: ModulesRequest,
  root: string,
  tree: InstalledTree,
): Located {
  const loose = isUnlocked(project, settings);
  let expected = withoutExcluded(
    loose ? readInstalledGraph(root, plan.dependencies) : graphOf(plan),
    settings,
  );
  if (omitsOptional(settings.packagerOptions))
    expected = subgraph(expected, ({ kind }) => kind !== 'optional');
  const located = locatePackages(expected, tree, targetPlatform(settings));
  const missing = plan.dependencies
    .filter(({ name, kind }) => loose && kind !== 'optional' && !tree.resolve(root, name))
    .map(({ name }) => `the artifact needs ${name}, but finds nothing`);
  const faults = [...located.faults, ...missing];
  if (faults.length === 0) return located;
  const problem = `The install succeeded, but its result is not what the project locked:\n  ${shortList(faults, '\n  ')}`;
  throw new PackageSplitterError('INSTALL_MISMATCH', problem, {
    file: project.lockfilePath ?? project.manifestFile,
    hint: "Install the project again to bring its lockfile up to date, and check packagerOptions.args and the package manager's user-level settings.",
  });
}

function warnOfDrift({ context: { host }, plan }: ModulesRequest, { graph }: Located): void {
  const planned = new Set(plan.packages.map(packageLabel));
  const drift = [...graph.packages.values()].map(packageLabel).filter((one) => !planned.has(one));
  if (drift.length === 0) return;
  host.warn({
    code: 'VERSION_DRIFT',
    message: `The install was not frozen, and chose versions that the project does not have: ${shortList(drift)}.`,
  });
}
