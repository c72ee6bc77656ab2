import { parseArgs } from 'node:util';
import type { Context } from '../model/context.ts';
import { PackageSplitterError, summary } from '../model/errors.ts';
import type { FileTree } from '../model/file-tree.ts';
import { label, subgraph, type Graph } from '../model/graph.ts';
import type { Deployment } from '../model/lockfile.ts';
import { memoize } from '../model/lookup.ts';
import type { Plan } from '../model/plan.ts';
import type { Platform } from '../model/platform.ts';
import type { Settings } from '../model/settings.ts';
import { omitsOptional, type InstallRequest } from '../package-manager/driver.ts';
import { graphOf, isLoose, withoutExcluded } from '../plan/plan-artifact.ts';
import { readPackage } from '../project/disk.ts';
import { readInstalledGraph } from '../project/installed-lockfile.ts';
import { resolvePackage } from '../project/installed-tree.ts';
import { ownPatches } from '../project/patch-package.ts';
import { thisPlatform } from '../project/this-platform.ts';
import { layOutModules } from './lay-out.ts';
import { locatePackages, type Located } from './locate.ts';
import { packageReader } from './package-files.ts';
import { withPatches } from './patch-files.ts';
import { stageInstall } from './stage-install.ts';

/** Has the package manager install an artifact, and proves the result against the plan. */
export async function installModules(
  context: Context,
  plan: Plan,
  deployment: Deployment,
): Promise<FileTree> {
  const { project, host } = context;
  const { dir, result } = await stageInstall(
    context,
    installRequest(context, deployment),
    [plan],
    (root) => check(context, plan, root),
  );
  if (result.drift.length > 0) {
    host.warn({
      code: 'VERSION_DRIFT',
      message: `The install was not frozen, and chose versions that the project does not have: ${summary(result.drift)}.`,
    });
  }
  if (result.absent.length > 0) {
    host.warn({
      code: 'OPTIONAL_SKIPPED',
      message: `The package manager skipped the optional ${summary(result.absent)}; an install script may have failed.`,
    });
  }
  const filesIn = packageReader(dir);
  const patchesOf = ownPatches(project);
  return layOutModules(
    result.graph,
    (pkg) => withPatches(filesIn(result.dirs.get(pkg.key) ?? ''), pkg, patchesOf(pkg), project),
    host,
  );
}

export function installRequest(
  { project, settings }: Context,
  deployment: Deployment,
): InstallRequest {
  return {
    project,
    deployment,
    options: settings.packagerOptions,
    frozen: !isLoose(project, settings),
  };
}

/** A frozen install that passes is no proof: Yarn 1 resolves whatever its lockfile lacks. */
function check(
  { project, settings }: Context,
  plan: Plan,
  root: string,
): Located & { drift: string[] } {
  const loose = isLoose(project, settings);
  let expected: Graph = withoutExcluded(
    loose ? readInstalledGraph(root, plan.dependencies) : graphOf(plan),
    settings,
  );
  if (omitsOptional(settings.packagerOptions))
    expected = subgraph(expected, ({ kind }) => kind !== 'optional');
  const resolve = (from: string, name: string): string | undefined =>
    resolvePackage(from, name, root);
  const tree = {
    resolve,
    resolveRoot: ({ name }: { name: string }) => resolve(root, name),
    manifestIn: memoize(readPackage),
  };
  const located = locatePackages(expected, tree, installPlatform(settings));
  const missing = plan.dependencies
    .filter(({ name, kind }) => loose && kind !== 'optional' && !resolve(root, name))
    .map(({ name }) => `the artifact needs ${name}, but finds nothing`);
  const faults = [...located.faults, ...missing];
  if (faults.length > 0) {
    const problem = `The install succeeded, but its result is not what the project locked:\n  ${summary(faults, '\n  ')}`;
    throw new PackageSplitterError('INSTALL_MISMATCH', problem, {
      file: project.lockfilePath ?? project.manifestFile,
      hint: "Install the project again to bring its lockfile up to date, and check packagerOptions.args and the package manager's user-level settings.",
    });
  }
  const planned = new Set(plan.packages.map(label));
  const drift = [...located.graph.packages.values()].map(label).filter((one) => !planned.has(one));
  return { ...located, drift };
}

/** This machine, unless the user's own arguments ask the package manager for another. */
function installPlatform({ packagerOptions: { args = [] } }: Settings): Platform {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args: [...args],
    strict: false,
    options: { os: text, cpu: text, libc: text },
  });
  const given = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  const { os, cpu, libc } = thisPlatform();
  return {
    os: given(values.os) ?? os,
    cpu: given(values.cpu) ?? cpu,
    libc: given(values.libc) ?? libc,
  };
}
