// A package extension adds dependencies to the packages that its selector matches. The lockfile has
// entries for what it adds, but does not list them under the package that was extended.
import { packageExtensions as builtinExtensions } from '@yarnpkg/extensions';
import Range from 'semver/classes/range.js';
import validRange from 'semver/ranges/valid.js';
import { groupBy } from '../../control/memoize.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import { recordIn, stringsIn, type Manifest } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import type { BerryDocument } from './document.ts';
import { rangeOf } from './keys.ts';
import { SETTINGS_FILE } from './project-settings.ts';
import type { BerryReader } from './read.ts';
import { resolveImporterDependency } from './resolve.ts';

interface Extension {
  /** Such as `name@<2`. */
  selector: string;
  fields: Record<string, unknown>;
  isBuiltin: boolean;
}

/** By package name, in the order in which Yarn applies them. */
export type ExtensionIndex = Map<string, Extension[]>;

/** The fields of a manifest or an entry that an extension can add to. */
interface Extendable {
  version?: string | undefined;
  dependencies?: Record<string, string> | undefined;
  optionalDependencies?: Record<string, string> | undefined;
  peerDependencies?: Record<string, string> | undefined;
  peerDependenciesMeta?: unknown;
}

/** Every Yarn that writes this version of the lockfile, or a later one, has our built-in list. */
const SAME_BUILTINS_SINCE = 9;

/** Built-in extensions that earlier releases of Yarn 3 and 4 have with other ranges. */
const FORMER_BUILTINS: [string, object][] = [
  [
    'babel-preset-react-app@10.0.x',
    { dependencies: { '@babel/plugin-proposal-private-property-in-object': '^7.16.0' } },
  ],
  ['scss-parser@*', { dependencies: { lodash: '^4.17.21' } }],
  ['query-ast@*', { dependencies: { lodash: '^4.17.21' } }],
];

export function indexExtensions(repository: Repository, document: BerryDocument): ExtensionIndex {
  const projectExtensions = recordIn(repository.settings(SETTINGS_FILE).packageExtensions);
  const formerBuiltins = mayHaveOtherBuiltins(document) ? FORMER_BUILTINS : [];
  const extensions = [
    ...toExtensions([...formerBuiltins, ...builtinExtensions], true),
    ...toExtensions(Object.entries(projectExtensions), false),
  ];
  return groupBy(extensions, ({ selector }) => splitDescriptor(selector).name);
}

/** Whether the Yarn that wrote the lockfile may have other built-in extensions than we know. */
export function mayHaveOtherBuiltins({ version }: BerryDocument): boolean {
  return version < SAME_BUILTINS_SINCE;
}

export function findExtensions(index: ExtensionIndex, name: string, version: string): Extension[] {
  return (index.get(name) ?? []).filter(({ selector }) => selects(rangeOf(selector), version));
}

/**
 * Adds what the extensions give to a package, which keeps all that it declares itself. A built-in
 * dependency that is not locked is skipped, since the project's Yarn evidently lacks it.
 */
export function applyExtensions<Fields extends Extendable>(
  original: Fields,
  extensions: Extension[],
  isLocked: (name: string, spec: string) => boolean,
): Fields {
  let extended = original;
  for (const { fields, isBuiltin } of extensions) {
    const addedDependencies = Object.entries(stringsIn(fields.dependencies) ?? {})
      .filter(([name]) => original.optionalDependencies?.[name] === undefined)
      .filter(([name, spec]) => !isBuiltin || isLocked(name, spec));
    extended = {
      ...extended,
      ...unlessEmpty('dependencies', {
        ...Object.fromEntries(addedDependencies),
        ...extended.dependencies,
      }),
      ...unlessEmpty('peerDependencies', {
        ...stringsIn(fields.peerDependencies),
        ...extended.peerDependencies,
      }),
      ...unlessEmpty('peerDependenciesMeta', {
        ...recordIn(extended.peerDependenciesMeta),
        ...parsePeerMeta(fields.peerDependenciesMeta),
      }),
    };
  }
  return extended;
}

/** Implements `Lockfile.amendManifest`. */
export function amendManifest(reader: BerryReader, folder: string, manifest: Manifest): Manifest {
  const { name = '', version = '0.0.0' } = manifest;
  const extensions = findExtensions(reader.extensions, name, version).map((extension) =>
    withDevRanges(extension, manifest),
  );
  return applyExtensions(
    manifest,
    extensions,
    (dependencyName, spec) =>
      resolveImporterDependency(reader, folder, dependencyName, spec) !== undefined,
  );
}

/** Where a workspace has an added dependency as a devDependency, Yarn keeps that range. */
function withDevRanges(extension: Extension, { devDependencies }: Manifest): Extension {
  const specs = Object.entries(recordIn(extension.fields.dependencies)).map(([name, spec]) => [
    name,
    devDependencies?.[name] ?? spec,
  ]);
  return { ...extension, fields: { ...extension.fields, dependencies: Object.fromEntries(specs) } };
}

function toExtensions(pairs: [string, unknown][], isBuiltin: boolean): Extension[] {
  return pairs.map(([selector, fields]) => ({ selector, fields: recordIn(fields), isBuiltin }));
}

/** Yarn also lets a prerelease count as the release that it leads to. */
function selects(range: string, version: string): boolean {
  if (validRange(range) === null) return false;
  const parsedRange = new Range(range, { includePrerelease: true });
  return parsedRange.test(version) || parsedRange.test(version.replace(/-.*/, ''));
}

/** Settings are read as text, whereas a manifest needs a boolean. */
function parsePeerMeta(metaByName: unknown): Record<string, unknown> {
  const pairs = Object.entries(recordIn(metaByName)).map(([name, meta]) => [
    name,
    { optional: String(recordIn(meta).optional) === 'true' },
  ]);
  return Object.fromEntries(pairs);
}
