import { memoize, type ScannedLoad } from '@package-splitter/core';
import { mayHideLoads } from '../hidden-loads.ts';
import { codeOf, requestsIn } from '../module-graph.ts';
import { scanSource } from '../scan-source.ts';
import type {
  RspackCompilation,
  RspackConnection,
  RspackDependency,
  RspackModule,
} from './types.ts';

/** One place where a module refers to an external. */
export interface Reference {
  importer: RspackModule;
  dependency: RspackDependency;
  /** Set for a static import that tree shaking has removed. */
  isShakenOut: boolean;
}

/** What Rspack's graph says, and what the source adds to it. Each answer is computed only once. */
export interface GraphQueries {
  /** Every load in a module's source. */
  loadsOf(module: RspackModule): ScannedLoad[];
  /** The loads in a module's source that Rspack leaves to Node without recording them. */
  hiddenLoadsOf(module: RspackModule): ScannedLoad[];
  /** Every reference to an external, from any entry. */
  referencesTo(external: RspackModule): Reference[];
}

export function createGraphQueries({ moduleGraph }: RspackCompilation): GraphQueries {
  const requestsOf = memoize((module: RspackModule) => new Set(requestsIn(module)));
  const loadsOf = memoize((module: RspackModule) =>
    scanSource(javaScriptOf(module), module.nameForCondition()),
  );
  const hiddenLoadsOf = memoize((module: RspackModule) => {
    if (!mayHideLoads(javaScriptOf(module))) return [];
    return loadsOf(module).filter(
      ({ hidden, request }) => hidden && !requestsOf(module).has(request),
    );
  });
  const referencesTo = memoize((external: RspackModule) =>
    moduleGraph
      .getIncomingConnections(external)
      .flatMap((connection) => toReferences(connection, requestsOf)),
  );
  return { loadsOf, hiddenLoadsOf, referencesTo };
}

export function isStaticImport({ type }: RspackDependency): boolean {
  return type.startsWith('esm ');
}

function toReferences(
  connection: RspackConnection,
  requestsOf: (module: RspackModule) => Set<unknown>,
): Reference[] {
  const { originModule, dependency } = connection;
  if (!originModule) return [];
  // Concatenation moves a connection to the joined module, and Rspack forgets where it began. The
  // importers are then those of the inner modules that make the same request.
  const innerImporters = originModule.modules?.filter((module) =>
    requestsOf(module).has(dependency.request),
  );
  const importers = innerImporters ?? [originModule];
  const isShakenOut =
    isStaticImport(dependency) && connection.getActiveState?.(undefined) === false;
  return importers.map((importer) => ({ importer, dependency, isShakenOut }));
}

/** Empty for a module that is not JavaScript. */
function javaScriptOf(module: RspackModule): string {
  return module.type.startsWith('javascript/') ? codeOf(module) : '';
}
