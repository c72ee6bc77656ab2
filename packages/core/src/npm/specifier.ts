import { isBuiltin } from 'node:module';
// The whole of semver takes several times as long to load.
import Range from 'semver/classes/range.js';
import parse from 'semver/functions/parse.js';
import { memoize } from '../control/memoize.ts';

/**
 * `name` or `@scope/name`. Neither part holds white space, a slash, a backslash, `:` or `@`, or
 * starts with a dot, and the name does not start with `#`.
 */
const PACKAGE_NAME = /^(?:@[^\s/\\:@.][^\s/\\:@]*\/)?[^\s/\\:@.#][^\s/\\:@]*$/;

/** Whether `name` can be a package's folder. No such name can lead out of node_modules. */
export function isPackageName(name: string): boolean {
  return PACKAGE_NAME.test(name);
}

/** The package that an import loads; `undefined` for builtins, paths, URLs and `#imports`. */
export function packageNameOf(request: string): string | undefined {
  // Yarn's Plug'n'Play runtime provides `pnpapi`; no such package is ever installed.
  if (isBuiltin(request) || request === 'pnpapi') return undefined;
  const name = firstSegments(request);
  return isPackageName(name) ? name : undefined;
}

/** The part of a request where a package's name would stand, even if it is no valid name. */
export function firstSegments(request: string): string {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

/** Splits `name@spec`, where the name may have a scope and the spec may be absent. */
export function splitDescriptor(descriptor: string): { name: string; spec: string | undefined } {
  const at = descriptor.indexOf('@', 1);
  if (at === -1) return { name: descriptor, spec: undefined };
  return { name: descriptor.slice(0, at), spec: descriptor.slice(at + 1) };
}

/** What a spec asks of the registry; `undefined` for tags, git, URLs and local paths. */
export function registryRange(
  name: string,
  spec: string,
): { name: string; range: string } | undefined {
  if (!spec.startsWith('npm:')) return parseRange(spec) ? { name, range: spec } : undefined;
  // After `npm:` comes a bare range, as Yarn writes it, or an alias such as `other@^2`.
  const rangeOrAlias = spec.slice('npm:'.length);
  if (parseRange(rangeOrAlias)) return { name, range: rangeOrAlias };
  const alias = splitDescriptor(rangeOrAlias);
  const range = alias.spec ?? '*';
  return parseRange(range) ? { name: alias.name, range } : undefined;
}

/** Unlike in semver, `*` and the empty range accept every version, prereleases included. */
export function satisfies(version: string, range: string): boolean {
  return version === range || range === '*' || range === '' || satisfiesStrictly(version, range);
}

/** As in semver, only a range that names a prerelease accepts one. Yarn 1 reads `*` in this way. */
export function satisfiesStrictly(version: string, range: string): boolean {
  const parsed = parseVersion(version);
  return parsed !== null && (parseRange(range)?.test(parsed) ?? false);
}

/** Whether some version lies in both ranges. */
export function rangesIntersect(a: string, b: string): boolean {
  const [left, right] = [parseRange(a), parseRange(b)];
  return left !== undefined && right !== undefined && left.intersects(right, { loose: true });
}

/** Whether two versions are equal apart from their spelling, as `v1.0.0` and `1.0.0+2` are. */
export function isSameVersion(a: string, b: string): boolean {
  return a === b || normalizeVersion(a) === normalizeVersion(b);
}

/** Sorts the highest version first. */
export function byVersionDescending(a: { version: string }, b: { version: string }): number {
  const [left, right] = [parseVersion(a.version), parseVersion(b.version)];
  return left && right ? right.compare(left) : 0;
}

function normalizeVersion(version: string): string {
  return parseVersion(version)?.version ?? version;
}

// These are memoized because a lockfile repeats the same few ranges and versions many times.
const parseVersion = memoize((version: string) => parse(version, true));
const parseRange = memoize((range: string): Range | undefined => {
  // Loose parsing would find a range in `github:a/b#1.0`.
  if (/[:/]/.test(range)) return undefined;
  try {
    return new Range(range, true);
  } catch {
    return undefined;
  }
});

/** Whether a request starts at its script's folder, as `.`, `./a` and `../a` do. */
export function isRelativeRequest(request: string): boolean {
  return /^\.\.?(?:\/|$)/.test(request);
}

/** Whether a request is an absolute path, a URL, or the module that Plug'n'Play provides. */
export function isOutsideRequest(request: string): boolean {
  return /^(?:\/|[a-z][\w+-]*:|pnpapi$)/i.test(request);
}

/** Whether a request names a dot folder of node_modules, as `.prisma/client` does. */
export function isGeneratedRequest(request: string): boolean {
  return /^\.\w/.test(request);
}

/** The catalog that a `catalog:` spec refers to. */
export function catalogNameOf(spec: string): string {
  return spec.slice('catalog:'.length).trim() || 'default';
}
