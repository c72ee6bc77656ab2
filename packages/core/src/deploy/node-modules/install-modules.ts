import { isDeepStrictEqual } from 'node:util';
import type { InstallFiles } from '../../lockfile/lockfile.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import { hasInstallScript, type Manifest } from '../../npm/manifest.ts';
import type { Settings } from '../../options/settings.ts';
import type { InstallRequest } from '../../package-manager/driver.ts';
import { createInstallRequest } from '../../package-manager/install-request.ts';
import { readPackage } from '../../project/disk.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import { canJoin, joinPlans } from '../plan/join-plans.ts';
import { createGeneratedCodeCarrier } from './carry-generated.ts';
import { checkInstall, warnOfDrift } from './check-install.ts';
import { openStagedTree } from './installed-trees.ts';
import type { LocatedPackages } from './locate.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';
import { createPackageReader, type PackageFiles } from './package-files.ts';
import { withPatches } from './patch-files.ts';
import { stageInstall } from './stage-install.ts';

/** Artifacts that one install serves. The install runs with the settings of the first. */
type InstallGroup = [ModulesRequest, ...ModulesRequest[]];

/** An install that has passed the check against each plan of its group. */
interface CheckedInstall {
  locatedByRequest: Map<ModulesRequest, LocatedPackages>;
  readFiles(dir: string): PackageFiles;
}

/** Installs as few times as the artifacts allow, and checks the result against each plan. */
export async function installModules(
  requests: ModulesRequest[],
): Promise<Map<ModulesRequest, ModulesSource>> {
  const sources = new Map<ModulesRequest, ModulesSource>();
  for (const group of groupByInstall(requests)) {
    for (const [request, source] of await installGroup(group)) sources.set(request, source);
  }
  return sources;
}

function groupByInstall(requests: ModulesRequest[]): InstallGroup[] {
  const groups: InstallGroup[] = [];
  for (const request of requests) {
    const group = groups.find((members) =>
      members.every((member) => canInstallTogether(request, member)),
    );
    if (group) group.push(request);
    else groups.push([request]);
  }
  return groups;
}

function canInstallTogether(a: ModulesRequest, b: ModulesRequest): boolean {
  return (
    // The same function means the same project, and the same tarballs of its local packages.
    a.renderInstallFiles === b.renderInstallFiles &&
    a.context.settings.hooks === b.context.settings.hooks &&
    isDeepStrictEqual(installOptionsOf(a.context.settings), installOptionsOf(b.context.settings)) &&
    canJoin(a.plan, b.plan)
  );
}

/** The options that shape an install. `scripts` do not, since they run later, in each artifact. */
function installOptionsOf(settings: Settings): unknown[] {
  return [targetPlatformOf(settings), { ...settings.packagerOptions, scripts: [] }];
}

async function installGroup(group: InstallGroup): Promise<Map<ModulesRequest, ModulesSource>> {
  const [{ context }] = group;
  const installRequest = createInstallRequest(context, await renderGroupFiles(group));
  const mainInstall = await installAndCheck(group, installRequest);

  // A package that its script has fitted to this machine is taken from an install without scripts.
  const ranScriptsForOtherPlatform =
    installRequest.foreignPlatform && !installRequest.options.ignoreScripts;
  const hostFittedLabels = new Set(
    ranScriptsForOtherPlatform
      ? [...mainInstall.locatedByRequest.values()].flatMap(findHostFittedPackages)
      : [],
  );
  const scriptlessOptions = { ...installRequest.options, ignoreScripts: true };
  const scriptlessInstall =
    hostFittedLabels.size > 0
      ? await installAndCheck(group, { ...installRequest, options: scriptlessOptions })
      : mainInstall;

  const patchesOf = createPatchFinder(context.project);
  const carryGeneratedCode = createGeneratedCodeCarrier(context.project);
  const readFilesOf = (request: ModulesRequest, pkg: PlannedPackage): PackageFiles => {
    const { locatedByRequest, readFiles } = hostFittedLabels.has(packageLabel(pkg))
      ? scriptlessInstall
      : mainInstall;
    const dir = locatedByRequest.get(request)?.dirs.get(pkg.key) ?? '';
    const files = withPatches(readFiles(dir), pkg, patchesOf(pkg), context.project);
    return carryGeneratedCode(request, pkg, files);
  };
  const sources = new Map<ModulesRequest, ModulesSource>();
  for (const [request, { graph, absent }] of mainInstall.locatedByRequest) {
    warnOfDrift(request, graph);
    sources.set(request, { graph, absent, filesOf: (pkg) => readFilesOf(request, pkg) });
  }
  return sources;
}

/** The manifest and lockfile that install the packages of the whole group. */
async function renderGroupFiles(group: InstallGroup): Promise<InstallFiles> {
  const [{ context, installFiles, renderInstallFiles }] = group;
  if (group.length === 1) return installFiles;
  const plans = group.map(({ plan }) => plan);
  return renderInstallFiles(joinPlans(context.project, plans, context.settings));
}

async function installAndCheck(
  group: InstallGroup,
  installRequest: InstallRequest,
): Promise<CheckedInstall> {
  const [{ context }] = group;
  const plans = group.map(({ plan }) => plan);
  const { dir, result } = await stageInstall(context, installRequest, plans, (stagedDir) => {
    const tree = openStagedTree(stagedDir);
    return new Map(group.map((request) => [request, checkInstall(request, stagedDir, tree)]));
  });
  return { locatedByRequest: result, readFiles: createPackageReader(dir) };
}

/**
 * Gives the labels of the packages that an install script has fitted to this machine. A package
 * that gets its binary from an optional dependency per platform needs no such script. If it has one
 * all the same, as esbuild does, that script puts this machine's binary in place.
 */
function findHostFittedPackages({ graph, dirs }: LocatedPackages): string[] {
  const readManifest = (key = ''): Manifest => readPackage(dirs.get(key) ?? '') ?? {};
  const hasBinaryPerPlatform = ({ edges }: PlannedPackage): boolean =>
    edges.some(({ kind, target }) => kind === 'optional' && readManifest(target).cpu);
  return [...graph.packages.values()]
    .filter((pkg) => hasBinaryPerPlatform(pkg) && hasInstallScript(readManifest(pkg.key)))
    .map(packageLabel);
}
