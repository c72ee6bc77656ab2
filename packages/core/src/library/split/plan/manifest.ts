import { compareText, sortedRecord, unlessEmpty } from '../../../encoding/json.ts';
import type { Edge, EdgeKind } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { invalidOptions } from '../../../options/options-schema.ts';
import { typeField } from './module-types.ts';
import { declarationOf, isDeclaration, scriptOf, stemOf } from '../codebase/paths.ts';
import type { Layout } from '../render/render-files.ts';

/** Fields that are generated, or that speak of the repository. */
const NOT_KEPT =
  /^(?:name|main|module|browser|types|typings|typesVersions|exports|imports|bin|files|scripts|workspaces|packageManager|devEngines|overrides|resolutions|pnpm|catalogs?|allowScripts|installConfig|\w*[dD]ependencies(?:Meta)?)$/;

/** What a source manifest says of its package that still holds once that is split. */
export function descriptiveFields(manifest: Manifest): Manifest {
  return Object.fromEntries(Object.entries(manifest).filter(([key]) => !NOT_KEPT.test(key)));
}

interface Variant {
  types?: string;
  default?: string;
}

export function planLibraryManifest(layout: Layout, dependencies: Edge[]): Manifest {
  const { pkg, place, exported, scopes } = layout;
  const variants = new Map(
    [...exported].map(([subpath, files]) => [subpath, variantsOf(layout, subpath, files)]),
  );
  const targets = [...variants]
    .toSorted(([a], [b]) => compareText(a, b))
    .map(([subpath, { module, commonjs }]) => {
      const only = module ?? commonjs;
      return [
        subpath,
        module && commonjs
          ? { import: module, require: commonjs }
          : only?.types
            ? only
            : only?.default,
      ];
    });
  const main = variants.get('.')?.commonjs ?? variants.get('.')?.module;
  const section = (...kinds: EdgeKind[]) =>
    sortedRecord(
      dependencies.filter(({ kind }) => kinds.includes(kind)).map(({ name, spec }) => [name, spec]),
    );
  // TypeScript's older resolution, still the default for CommonJS, does not read `exports`.
  const olderTypes = [...variants].flatMap(([subpath, { commonjs, module }]) => {
    const types = (commonjs ?? module)?.types;
    return types && subpath !== '.' ? [[subpath.slice(2), [types]]] : [];
  });
  const generated = { ...Object.fromEntries(targets), './package.json': './package.json' };
  // Bundlers pass over these once there is an `exports`.
  const hasBundlerFields = Boolean(pkg.fields.module ?? pkg.fields.browser);
  const manifest = {
    name: pkg.name,
    version: '0.0.0',
    ...structuredClone(pkg.fields),
    type: typeField(scopes.get('.'), layout),
    main: main?.default,
    types: main?.types,
    ...(olderTypes.length > 0 &&
      !pkg.fields.typesVersions && { typesVersions: { '*': Object.fromEntries(olderTypes) } }),
    exports: pkg.keptExports ?? (hasBundlerFields ? undefined : generated),
    ...unlessEmpty(
      'bin',
      sortedRecord(Object.entries(pkg.bin).map(([name, path]) => [name, place(path)])),
    ),
    ...unlessEmpty('dependencies', section('prod')),
    ...unlessEmpty('optionalDependencies', section('optional')),
    ...unlessEmpty('peerDependencies', section('peer', 'optional-peer')),
    ...unlessEmpty(
      'peerDependenciesMeta',
      sortedRecord(Object.keys(section('optional-peer')).map((name) => [name, { optional: true }])),
    ),
  };
  return Object.fromEntries(Object.entries(manifest).filter(([, value]) => value !== undefined));
}

/** A subpath's script and declarations for each module system. */
function variantsOf({ pkg, place, typeOf }: Layout, subpath: string, files: string[]) {
  const scripts = files.filter((path) => !isDeclaration(path));
  const types = files.filter(isDeclaration);
  const variants: { module?: Variant; commonjs?: Variant } = {};
  for (const path of scripts.length > 0 ? scripts : types) {
    const own =
      types.find((one) => one === declarationOf(scriptOf(path))) ??
      types.find((one) => stemOf(one) === stemOf(path)) ??
      (scripts.length === 1 ? types[0] : undefined);
    const type = typeOf(path);
    if (variants[type] && stemOf(path) !== path) {
      throw invalidOptions([
        `"${subpath}" of ${pkg.name} has two builds of one module system, among ${files.join(', ')}. Name one of each in builtDir.`,
      ]);
    }
    variants[type] ??= {
      ...(own && { types: `./${place(own)}` }),
      ...(scripts.length > 0 && { default: `./${place(path)}` }),
    };
  }
  return variants;
}
