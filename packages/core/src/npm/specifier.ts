import { isBuiltin } from 'node:module';
// The whole of semver takes several times as long to load.
import Range from 'semver/classes/range.js';
import parse from 'semver/functions/parse.js';
import { memoize } from '../control/memoize.ts';

const PACKAGE_NAME = /^(?:@[^\s/\\:@.][^\s/\\:@]*\/)?[^\s/\\:@.#][^\s/\\:@]*$/;

/** Whether `name` can be a folder in node_modules, which no path that leaves it can. */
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

/** The part of a request where a package's name would stand, whether or not it is one. */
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
  const rest = spec.slice('npm:'.length);
  if (parseRange(rest)) return { name, range: rest };
  const alias = splitDescriptor(rest);
  const range = alias.spec ?? '*';
  return parseRange(range) ? { name: alias.name, range } : undefined;
}

export function satisfies(version: string, range: string): boolean {
  if (version === range || range === '*' || range === '') return true;
  const parsed = parseVersion(version);
  return parsed !== null && (parseRange(range)?.test(parsed) ?? false);
}

export function sameVersion(a: string, b: string): boolean {
  return a === b || (parseVersion(a)?.version ?? a) === (parseVersion(b)?.version ?? b);
}

/** Sorts the highest version first. */
export function byVersionDescending(a: { version: string }, b: { version: string }): number {
  const [left, right] = [parseVersion(a.version), parseVersion(b.version)];
  return left && right ? right.compare(left) : 0;
}

// A lockfile repeats few ranges and versions many times over.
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
