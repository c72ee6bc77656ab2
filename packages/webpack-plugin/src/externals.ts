import type { Compilation, ExternalModule, Module } from 'webpack';
import type { External, Host } from '@package-splitter/core';
import { findRequests, isLoadedByImport } from './external-requests.ts';
import { sourceFileOf } from './module-graph.ts';
import { notedLoadsOf } from './module-notes.ts';
import { checkResolveCalls, type ExternalUse } from './resolve-calls.ts';

/** The imports that `modules` leave for run time, once for each importer. */
export function findExternals(
  compilation: Compilation,
  modules: Set<Module>,
  host: Host,
): External[] {
  const { webpack } = compilation.compiler;
  return [...modules].flatMap((module) => {
    if (module instanceof webpack.ExternalModule)
      return describeExternal(module, findUses(compilation, module, modules), host);
    return notedLoadsOf(module).map((load) => ({ ...load, importer: sourceFileOf(module) }));
  });
}

function describeExternal(external: ExternalModule, uses: ExternalUse[], host: Host): External[] {
  checkResolveCalls(external, uses, host);
  const esm = isLoadedByImport(external.externalType);
  return findRequests(external, host).flatMap((request): External[] => {
    if (uses.length === 0) return [{ request, esm, importer: undefined, optional: false }];
    return uses.map(({ importer, optional }) => ({ request, esm, importer, optional }));
  });
}

/** Each place where one of `modules` uses `external`. */
function findUses(
  compilation: Compilation,
  external: ExternalModule,
  modules: Set<Module>,
): ExternalUse[] {
  // Concatenation moves a connection to the joined module. `resolvedOriginModule` is still the
  // module where the connection began.
  return [...compilation.moduleGraph.getIncomingConnections(external)]
    .filter(({ resolvedOriginModule }) => resolvedOriginModule && modules.has(resolvedOriginModule))
    .filter((connection) => connection.isActive(undefined))
    .map(({ resolvedOriginModule, dependency }) => ({
      dependencyType: dependency?.type ?? '',
      importer: sourceFileOf(resolvedOriginModule),
      optional:
        dependency?.optional === true &&
        !becomesStaticImport(compilation, external, dependency.type),
    }));
}

/** Whether webpack compiles this use of an external to a static import, which no `try` guards. */
function becomesStaticImport(
  { outputOptions, chunkGraph }: Compilation,
  external: ExternalModule,
  dependencyType: string,
): boolean {
  if (!outputOptions.module || !external.externalType.startsWith('module')) return false;
  if (!dependencyType.startsWith('import()')) return true;
  // In a chunk that loads on demand, a failed import only rejects the `import()`.
  return (
    external.externalType === 'module' &&
    chunkGraph.getModuleChunks(external).some((chunk) => chunk.canBeInitial())
  );
}
