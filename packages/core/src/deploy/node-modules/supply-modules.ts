import { lazy, memoize } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { chooseModulesMethod } from './choose-method.ts';
import { createCopier, usesPlugAndPlay } from './copy-modules.ts';
import { layOutModules } from './lay-out.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';

/**
 * Finds every artifact's packages: in the project's own node_modules where that will do, and by as
 * few installs as possible for the rest. Gives a function that lays out an artifact's node_modules.
 */
export async function supplyModules(
  requests: ModulesRequest[],
): Promise<(request: ModulesRequest) => FileTree> {
  const requestsWithModules = requests.filter(needsModules);
  const sources = findCopySources(requestsWithModules);
  const requestsToInstall = requestsWithModules.filter((request) => !sources.has(request));
  if (requestsToInstall.length > 0) {
    const { installModules } = await import('./install-modules.ts');
    const installedSources = await installModules(requestsToInstall);
    for (const [request, source] of installedSources) sources.set(request, source);
  }
  return (request) => {
    const source = sources.get(request);
    if (!source) return new Map();
    const { host } = request.context;
    warnOfAbsentPackages(source, host);
    return layOutModules(source.graph, source.filesOf, host);
  };
}

function needsModules({ context, plan }: ModulesRequest): boolean {
  return context.settings.modules !== 'none' && plan.dependencies.length > 0;
}

/**
 * Chooses each artifact's method, and gives the sources of those that are copied. A method that the
 * options did not name is logged, but only for the first artifact that takes it.
 */
function findCopySources(requests: ModulesRequest[]): Map<ModulesRequest, ModulesSource> {
  const copierOf = memoize(createCopier);
  const sources = new Map<ModulesRequest, ModulesSource>();
  const loggedMethods = new Set<string>();
  for (const request of requests) {
    const { project, settings, host } = request.context;
    const readCopySource = lazy(() => copierOf(project)(request));
    const { method, reason } = chooseModulesMethod(settings, {
      usesPlugAndPlay: usesPlugAndPlay(project),
      hasLockfile: Boolean(project.lockfilePath),
      findObjections: readCopySource,
    });
    if (method === 'copy') {
      const source = readCopySource();
      if (source.faults.length > 0) throw createOutOfDateError(request, source.faults);
      sources.set(request, source);
    }
    if (method !== settings.modules && !loggedMethods.has(method)) {
      host.log(`modules: ${method}, because ${reason}`);
      loggedMethods.add(method);
    }
  }
  return sources;
}

function createOutOfDateError(request: ModulesRequest, faults: string[]): PackageSplitterError {
  const { project } = request.context;
  const problem = `The project's node_modules is not what ${request.plan.name} needs:\n  ${shortList(faults, '\n  ')}`;
  return new PackageSplitterError('MODULES_OUT_OF_DATE', problem, {
    file: project.lockfilePath ?? project.manifestFile,
    hint: "Install the project again, or set modules to 'auto' or 'install'.",
  });
}

function warnOfAbsentPackages({ absent }: ModulesSource, host: Host): void {
  if (absent.length === 0) return;
  host.warn({
    code: 'OPTIONAL_SKIPPED',
    message: `The package manager skipped the optional ${shortList(absent)}; an install script may have failed.`,
  });
}
