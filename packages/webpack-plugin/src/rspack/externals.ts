import type { Chunk } from 'webpack';
import { memoize, type External, type Host } from '@package-splitter/core';
import { checkPathUses } from '../resolve-calls.ts';
import { requestsOf } from '../externals.ts';
import { hiddenExternals, MAY_HIDE, requestsIn, survivalReader } from '../hidden-loads.ts';
import { findLoads } from '../scan-source.ts';
import { isExternal, parseExternal } from './parse-external.ts';
import type { RspackCompilation, RspackDependency, RspackModule } from './types.ts';

/** Gives a reader of the imports that an entry's modules leave for run time, once for each importer. */
export function externalsReader(
  compilation: RspackCompilation,
  host: Host,
): (chunks: Chunk[], modules: Set<RspackModule>) => External[] {
  const externals = [...compilation.modules].filter(isExternal);
  const loadsIn = memoize((module: RspackModule) =>
    findLoads(sourceOf(module), module.nameForCondition()),
  );
  const seenIn = memoize((module: RspackModule) => new Set(requestsIn(module)));
  const hiddenIn = memoize((module: RspackModule) =>
    MAY_HIDE.test(sourceOf(module))
      ? loadsIn(module).filter(({ hidden, request }) => hidden && !seenIn(module).has(request))
      : [],
  );
  const survivesIn = survivalReader(compilation);

  /** Rspack does not say which dependencies are in a `try`, so the source is asked. */
  function isOptional(
    importer: RspackModule,
    dependency: RspackDependency,
    externalType: string,
  ): boolean {
    // A `require` of such an external becomes a static import, which no `try` can guard.
    const hoisted = externalType === 'module' && dependency.type !== 'import()';
    if (hoisted || isStatic(dependency)) return false;
    const loads = loadsIn(importer).filter(({ request }) => request === dependency.request);
    return loads.length > 0 && loads.every(({ optional }) => optional);
  }

  const usesOf = memoize((external: RspackModule) =>
    compilation.moduleGraph.getIncomingConnections(external).flatMap((connection) => {
      const { originModule, dependency } = connection;
      // Concatenation moves a connection to the joined module, which forgets where it began.
      const inner = originModule?.modules?.filter((one) => seenIn(one).has(dependency.request));
      const unused = isStatic(dependency) && connection.getActiveState?.(undefined) === false;
      return (inner ?? [originModule ?? []].flat()).map((origin) => ({
        origin,
        dependency,
        unused,
      }));
    }),
  );

  return (chunks, modules) => {
    const survives = survivesIn(chunks);

    function fromGraph(module: RspackModule): External[] {
      // In a `modern-module` library, Rspack writes a call in place and puts its external in no
      // chunk. Rspack 1 does so with `export *`, and drops its connections too.
      const inChunk = modules.has(module);
      const uses = usesOf(module).filter(
        ({ origin, dependency, unused }) =>
          modules.has(origin) && !unused && (inChunk || !isStatic(dependency)),
      );
      if (!inChunk && uses.length === 0 && usesOf(module).length > 0) return [];
      const external = parseExternal(module);
      const esm = /^(?:module|import|promise)/.test(external.externalType);
      const importers = uses.map(({ origin, dependency }) => ({
        by: dependency.type,
        importer: origin.nameForCondition(),
        optional: isOptional(origin, dependency, external.externalType),
      }));
      checkPathUses(external, importers, host);
      if (importers.length === 0) {
        const issuer = compilation.moduleGraph.getIssuer(module);
        importers.push({ by: '', importer: issuer?.nameForCondition(), optional: false });
      }
      return requestsOf(external, host)
        .filter((request) => inChunk || survives(request))
        .flatMap((request) =>
          importers.map(({ importer, optional }) => ({ request, esm, importer, optional })),
        );
    }

    function fromSource(module: RspackModule): External[] {
      const hidden = hiddenIn(module);
      return hidden.length > 0 ? hiddenExternals(hidden, module.nameForCondition(), survives) : [];
    }

    return [...externals.flatMap(fromGraph), ...[...modules].flatMap(fromSource)];
  };
}

function isStatic({ type }: RspackDependency): boolean {
  return type.startsWith('esm ');
}

/** The code as the loaders left it. */
function sourceOf(module: RspackModule): string {
  return module.type.startsWith('javascript/')
    ? String(module.originalSource()?.source() ?? '')
    : '';
}
