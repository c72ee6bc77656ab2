import { memoize } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Settings } from '../../options/settings.ts';
import { createCopier, usesPlugAndPlay } from './copy-modules.ts';
import { layOutModules } from './lay-out.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';

/**
 * Finds every artifact's packages: in the project's tree where that will do, and by one install for
 * all the others. Gives a function that lays out one artifact's node_modules.
 */
export async function supplyModules(
  needs: ModulesRequest[],
): Promise<(need: ModulesRequest) => FileTree> {
  const copierOf = memoize(createCopier);
  const supplies = new Map<ModulesRequest, ModulesSource>();
  const installing: ModulesRequest[] = [];
  const said = new Set<string>();
  for (const need of needs) {
    const { project, settings, host } = need.context;
    if (settings.modules === 'none' || need.plan.dependencies.length === 0) continue;
    const auto = settings.modules === 'auto' || settings.modules === 'trace';
    let reason = usesPlugAndPlay(project)
      ? "Plug'n'Play has no node_modules to copy"
      : auto
        ? installOnlyOption(settings)
        : undefined;
    const copy = settings.modules === 'install' || reason ? undefined : copierOf(project)(need);
    if (copy && !auto && copy.faults.length > 0) {
      const problem = `The project's node_modules is not what ${need.plan.name} needs:\n  ${shortList(copy.faults, '\n  ')}`;
      throw new PackageSplitterError('MODULES_OUT_OF_DATE', problem, {
        file: project.lockfilePath ?? project.manifestFile,
        hint: "Install the project again, or set modules to 'auto' or 'install'.",
      });
    }
    if (auto) reason ??= copy?.faults[0] ?? copy?.doubts[0];
    if (copy && !reason) supplies.set(need, copy);
    else installing.push(need);
    const choice = reason ? 'install' : 'copy';
    if ((auto || (reason && settings.modules === 'copy')) && !said.has(choice)) {
      const matches = project.lockfilePath
        ? 'node_modules matches the lockfile'
        : 'node_modules stands in for a lockfile';
      host.log(`modules: ${choice}, because ${reason ?? matches}`);
      said.add(choice);
    }
  }
  if (installing.length > 0) {
    const { installModules } = await import('./install-modules.ts');
    for (const [need, supply] of await installModules(installing)) supplies.set(need, supply);
  }
  return (need) => {
    const supply = supplies.get(need);
    if (!supply) return new Map();
    const { host } = need.context;
    if (supply.absent.length > 0) {
      host.warn({
        code: 'OPTIONAL_SKIPPED',
        message: `The package manager skipped the optional ${shortList(supply.absent)}; an install script may have failed.`,
      });
    }
    return layOutModules(supply.graph, supply.filesOf, host);
  };
}

function installOnlyOption({ packagerOptions, hooks }: Settings): string | undefined {
  const { ignoreScripts, noFrozenLockfile, args } = packagerOptions;
  const [option] =
    Object.entries({ ignoreScripts, noFrozenLockfile, args: args?.length }).find(
      ([, value]) => value,
    ) ?? [];
  if (option) return `packagerOptions.${option} is set`;
  return hooks.beforeInstall.isUsed() || hooks.afterInstall.isUsed()
    ? 'a plugin taps the install'
    : undefined;
}
