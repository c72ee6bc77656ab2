import * as v from 'valibot';
import { checkShape, isRecord, parseJson, type Source } from '../encoding/json.ts';

/** A package.json. Fields that are not listed pass through untouched. */
export interface Manifest {
  name?: string | undefined;
  version?: string | undefined;
  dependencies?: Record<string, string> | undefined;
  optionalDependencies?: Record<string, string> | undefined;
  devDependencies?: Record<string, string> | undefined;
  peerDependencies?: Record<string, string> | undefined;
  scripts?: Record<string, string> | undefined;
  [field: string]: unknown;
}

export const stringMap = v.optional(v.record(v.string(), v.string()));

export const manifestSchema = v.looseObject({
  name: v.optional(v.string()),
  version: v.optional(v.string()),
  dependencies: stringMap,
  optionalDependencies: stringMap,
  devDependencies: stringMap,
  peerDependencies: stringMap,
  scripts: stringMap,
});

/** Parses a manifest that the user maintains: a field of the wrong type is an error. */
export function parseManifest(file: string, text: string): Manifest {
  const source = manifestSource(file, text);
  return checkShape(manifestSchema, parseJson(source), source);
}

/** Parses a published manifest. Registries hold many with malformed fields, which are ignored. */
export function parsePublishedManifest(file: string, text: string): Manifest {
  const source = manifestSource(file, text);
  return toManifest(checkShape(v.looseObject({}), parseJson(source), source));
}

function toManifest(data: Record<string, unknown>): Manifest {
  return {
    ...data,
    name: typeof data.name === 'string' ? data.name : undefined,
    version: typeof data.version === 'string' ? data.version : undefined,
    dependencies: stringsIn(data.dependencies),
    optionalDependencies: stringsIn(data.optionalDependencies),
    devDependencies: stringsIn(data.devDependencies),
    peerDependencies: stringsIn(data.peerDependencies),
    scripts: stringsIn(data.scripts),
  };
}

/** The string values of a record; `undefined` for anything that is not a record. */
export function stringsIn(value: unknown): Record<string, string> | undefined {
  if (!isRecord(value)) return undefined;
  const strings: Record<string, string> = {};
  for (const [key, field] of Object.entries(value)) {
    if (typeof field === 'string') strings[key] = field;
  }
  return strings;
}

/** A string or an array of strings, as an array. Whatever is not a string is dropped. */
export function listIn(value: unknown): string[] {
  return [value].flat().filter((element) => typeof element === 'string');
}

/** The value if it is a record, and otherwise an empty record. */
export function recordIn(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** Whether installing the package runs a script. `gypfile` implies `node-gyp rebuild`. */
export function hasInstallScript({ scripts = {}, gypfile }: Manifest): boolean {
  return [scripts.preinstall, scripts.install, scripts.postinstall, gypfile].some(Boolean);
}

/** The names of the dependencies that a package carries inside its own tarball. */
export function bundledNames(manifest: Manifest): string[] {
  const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
  return bundled === true ? Object.keys(manifest.dependencies ?? {}) : listIn(bundled);
}

/** Conditions that Node never sets, whatever its version. */
const FOREIGN_CONDITIONS = new Set([
  'browser',
  'bun',
  'deno',
  'development',
  'module',
  'react-native',
  'source',
  'types',
  'worker',
]);

/** Every target in an `exports` or `imports` value that Node may choose. */
export function listRuntimeTargets(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(listRuntimeTargets);
  return Object.entries(recordIn(value)).flatMap(([condition, target]) =>
    FOREIGN_CONDITIONS.has(condition) ? [] : listRuntimeTargets(target),
  );
}

function manifestSource(file: string, text: string): Source {
  return { file, text, code: 'MANIFEST_INVALID', hint: 'Correct the manifest.' };
}
