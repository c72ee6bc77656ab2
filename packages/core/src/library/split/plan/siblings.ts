import type { Dependency } from '../../../model/plan.ts';
import type { Reason } from '../../../model/reasons.ts';
import { declaredEdges, isPeer } from '../../../npm/graph.ts';
import type { Assignment } from '../assign/assignment.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { siblingRange, type Library } from '../library.ts';

/**
 * Plans a package's dependencies on its siblings. `finishedPackages` is keyed by the names that the
 * packages were defined with, which the `manifest` option may have changed since.
 */
export function planSiblings(
  codebase: Codebase,
  { pkg, siblingImporters }: Assignment,
  finishedPackages: ReadonlyMap<string, Library>,
): Dependency[] {
  const sourceManifest = pkg.folder === undefined ? {} : codebase.manifest(pkg.folder);
  const declaredPeers = declaredEdges(sourceManifest).filter(isPeer);
  const dependencies: Dependency[] = [];
  for (const [definedName, importer] of siblingImporters) {
    const listedKind = pkg.peers.includes(definedName) ? 'peer' : 'prod';
    const kind = declaredPeers.find((edge) => edge.name === definedName)?.kind ?? listedKind;
    // A peer is listed because the user asked for it. A dependency is listed only if imported.
    if (importer === undefined && kind === 'prod') continue;

    const siblingManifest = finishedPackages.get(definedName)?.manifest ?? {};
    const { name = definedName, version = '0.0.0' } = siblingManifest;
    const reason: Reason =
      importer === undefined ? { type: 'manifest' } : { type: 'import', request: name, importer };
    const spec = siblingRange(version, kind !== 'prod');
    dependencies.push({ name, spec, kind, target: undefined, reasons: [reason] });
  }
  return dependencies;
}
