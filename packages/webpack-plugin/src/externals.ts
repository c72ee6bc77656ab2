import type { Compilation, ExternalModule, Module } from 'webpack';
import { packageNameOf, type External, type Host } from '@package-splitter/core';
import { checkPathUses } from './resolve-calls.ts';
import { runtimeLoadsOf } from './module-notes.ts';

/** The external types whose request goes to Node's `require` or `import`. */
const LOADING_TYPE = /^(?:(?:node-)?commonjs|module$|import$|module-import$|umd)/;
/** With types such as `var`, the request is code, and may be a load. */
const LOAD_IN_CODE = /\b(?:require|import)\(\s*(["'`])([^"'`]+)\1\s*\)/g;

/** The imports that `modules` leave for run time, once for each importer. */
export function externalsOf(
  compilation: Compilation,
  modules: Set<Module>,
  host: Host,
): External[] {
  const { moduleGraph, compiler } = compilation;
  return [...modules].flatMap((module): External[] => {
    if (!(module instanceof compiler.webpack.ExternalModule)) {
      return runtimeLoadsOf(module).map((load) => ({ ...load, importer: fileOf(module) }));
    }
    // Concatenation moves a connection to the joined module, but remembers where it began.
    const uses = [...moduleGraph.getIncomingConnections(module)]
      .filter((use) => use.resolvedOriginModule && modules.has(use.resolvedOriginModule))
      .filter((use) => use.isActive(undefined))
      .map(({ resolvedOriginModule, dependency }) => ({
        by: dependency?.type ?? '',
        importer: fileOf(resolvedOriginModule),
        optional: dependency?.optional === true && !isHoisted(compilation, module, dependency.type),
      }));
    checkPathUses(module, uses, host);
    const esm = /^(?:module|import|promise)/.test(module.externalType);
    return requestsOf(module, host).flatMap((request) =>
      uses.length > 0
        ? uses.map(({ importer, optional }) => ({ request, esm, importer, optional }))
        : { request, esm, importer: undefined, optional: false },
    );
  });
}

/** Such an external becomes a static import, which no `try` can guard. */
function isHoisted(
  { outputOptions, chunkGraph }: Compilation,
  module: ExternalModule,
  by: string,
): boolean {
  if (!outputOptions.module || !module.externalType.startsWith('module')) return false;
  if (!by.startsWith('import()')) return true;
  // In a chunk that loads on demand, a failed import only rejects the `import()`.
  return (
    module.externalType === 'module' &&
    chunkGraph.getModuleChunks(module).some((chunk) => chunk.canBeInitial())
  );
}

/** What an external asks Node to load. */
export function requestsOf(
  {
    request,
    externalType,
    userRequest,
  }: Pick<ExternalModule, 'request' | 'userRequest'> & { externalType: string },
  host: Host,
): string[] {
  const chosen =
    typeof request === 'string' || Array.isArray(request)
      ? request
      : request[externalType.startsWith('umd') ? 'commonjs2' : externalType];
  // In an array, the items after the first are property names.
  const [target] = [chosen ?? []].flat();
  if (target === undefined) return [];
  if (LOADING_TYPE.test(externalType)) return [target];
  const loads = [...target.matchAll(LOAD_IN_CODE)].flatMap((match) => match[2] ?? []);
  if (externalType === 'var' && target === userRequest && packageNameOf(target)) {
    host.warn({
      code: 'GLOBAL_EXTERNAL',
      message: `webpack reads the external "${target}" from a global variable, so no package ships for it. If it is a package, set externalsType to 'commonjs' or 'module'.`,
    });
  }
  return loads;
}

function fileOf(module: Module | null): string | undefined {
  return module?.nameForCondition() ?? undefined;
}
