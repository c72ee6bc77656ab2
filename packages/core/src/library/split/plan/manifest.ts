import { sortedRecord, unlessEmpty } from '../../../encoding/json.ts';
import type { Edge, EdgeKind } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { planEntryFields } from './exports.ts';
import type { Layout } from './layout.ts';
import { typeFieldOf } from './module-types.ts';

/** Generates a package's manifest, before the `manifest` option and the hooks change it. */
export function planLibraryManifest(layout: Layout, dependencies: Edge[]): Manifest {
  const { pkg } = layout;
  const { main, types, typesVersions, exports } = planEntryFields(layout);
  // Bundlers ignore `module` and `browser` once there is an `exports`, so none is generated.
  const hasBundlerFields = Boolean(pkg.fields.module ?? pkg.fields.browser);
  const programs = Object.entries(pkg.bin);
  const manifest = {
    name: pkg.name,
    version: '0.0.0',
    // Cloned, because a `manifest` function may change a field that other packages share.
    ...structuredClone(pkg.fields),
    type: typeFieldOf(layout.typeScopes.get('.'), layout),
    main,
    types,
    ...(typesVersions && !pkg.fields.typesVersions ? { typesVersions } : {}),
    exports: pkg.keptExports ?? (hasBundlerFields ? undefined : exports),
    ...unlessEmpty('bin', sortedRecord(programs.map(([name, path]) => [name, layout.place(path)]))),
    ...planDependencyFields(dependencies),
  };
  return Object.fromEntries(Object.entries(manifest).filter(([, value]) => value !== undefined));
}

function planDependencyFields(dependencies: Edge[]): Record<string, unknown> {
  const rangesOf = (...kinds: EdgeKind[]): Record<string, string> =>
    sortedRecord(
      dependencies.filter(({ kind }) => kinds.includes(kind)).map(({ name, spec }) => [name, spec]),
    );
  const optionalPeers = Object.keys(rangesOf('optional-peer'));
  const peersMeta = sortedRecord(optionalPeers.map((name) => [name, { optional: true }]));
  return {
    ...unlessEmpty('dependencies', rangesOf('prod')),
    ...unlessEmpty('optionalDependencies', rangesOf('optional')),
    ...unlessEmpty('peerDependencies', rangesOf('peer', 'optional-peer')),
    ...unlessEmpty('peerDependenciesMeta', peersMeta),
  };
}
