import { isRecord } from '../encoding/json.ts';
import type { Manifest } from './manifest.ts';

type Loader = 'require' | 'import' | 'either';

/** A target; `null`, which ends the search; or `undefined`, which lets the next condition try. */
type Choice = string | null | undefined;

/** The value that an `exports` or `imports` map has for a subpath. */
interface Match {
  value: unknown;
  /** The part of the subpath that the key's `*` stands for, where the key is a pattern. */
  star?: string;
}

/**
 * Matches `.`, `..` or `node_modules` as a whole segment, also with a dot written as `%2e`. Node
 * refuses such a segment in a target, and in the text that fills a target's `*`.
 */
const FORBIDDEN_SEGMENT = /(?:^|[\\/])(?:(?:\.|%2e){1,2}|node_modules)(?:[\\/]|$)/i;
const QUERY_OR_FRAGMENT = /[?#][^]*/;
const ESCAPED_SLASH = /%2f|%5c/i;

/**
 * What `exports` gives for `./subpath`, or `imports` for `#name`, under each set of conditions that
 * a supported Node may use. Node 20.18 and 22.9 do not know `module-sync`, and later versions do.
 */
export function resolveExportedTargets(
  manifest: Manifest,
  subpath: string,
  loader: Loader,
): string[] {
  const loaders: Loader[] = loader === 'either' ? ['require', 'import'] : [loader];
  const targets = loaders.flatMap((singleLoader) => [
    ...resolveConditionalTargets(manifest, subpath, singleLoader, 'module-sync'),
    ...resolveConditionalTargets(manifest, subpath, singleLoader, undefined),
  ]);
  return [...new Set(targets)];
}

/**
 * What `exports` or `imports` gives under Node's usual conditions and `extraCondition`, of which
 * `browser` takes the place of `node`. The list has at most one target: a path that starts with
 * `./`, or, from `imports`, a request for a package.
 */
export function resolveConditionalTargets(
  manifest: Manifest,
  subpath: string,
  loader: Loader,
  extraCondition: string | undefined,
): string[] {
  const isImports = subpath.startsWith('#');
  const match = matchSubpath(
    isImports ? manifest.imports : subpathMapOf(manifest.exports),
    subpath,
  );
  if (!match) return [];
  const conditions = ['default', 'node-addons', loader === 'require' ? 'require' : 'import'];
  if (extraCondition !== 'browser') conditions.push('node');
  if (extraCondition !== undefined) conditions.push(extraCondition);

  const target = chooseTarget(match.value, conditions, isImports);
  if (typeof target !== 'string') return [];
  // The replacement is a function so that a `$` in the subpath has no special meaning.
  const filledTarget = target.replaceAll('*', () => match.star ?? '*');
  if (!target.startsWith('./')) return [filledTarget];
  if (FORBIDDEN_SEGMENT.test(match.star ?? '')) return [];
  const path = pathOfUrl(filledTarget);
  return path === undefined ? [] : [path];
}

export function hasExports({ exports }: Manifest): boolean {
  return exports !== undefined && exports !== null;
}

/**
 * The path that a relative URL names; `undefined` where Node refuses the URL. Node reads the
 * request of an `import`, and each target of `exports`, as a URL.
 */
export function pathOfUrl(url: string): string | undefined {
  const path = url.replace(QUERY_OR_FRAGMENT, '').replaceAll('\\', '/');
  if (ESCAPED_SLASH.test(path)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    // Node too refuses a malformed escape.
    return undefined;
  }
}

/**
 * `exports` as a map by subpath. A lone target or a set of conditions is short for `{ '.': … }`.
 * A mix of conditions and subpaths is invalid, and exports nothing.
 */
function subpathMapOf(exports: unknown): unknown {
  const keys = isRecord(exports) ? Object.keys(exports) : [];
  const subpaths = keys.filter((key) => key.startsWith('.'));
  if (subpaths.length === 0) return { '.': exports };
  return subpaths.length === keys.length ? exports : undefined;
}

/** Node takes an exact key if there is one, and otherwise the most specific pattern. */
function matchSubpath(map: unknown, subpath: string): Match | undefined {
  if (!isRecord(map)) return undefined;
  const mayMatchExactly = !subpath.includes('*') && !subpath.endsWith('/');
  if (mayMatchExactly && Object.hasOwn(map, subpath)) return { value: map[subpath] };

  const [pattern] = Object.keys(map)
    .filter((key) => matchesPattern(key, subpath))
    .toSorted(byMostSpecificPattern);
  if (pattern === undefined) return undefined;
  const prefixLength = pattern.indexOf('*');
  const suffixLength = pattern.length - prefixLength - 1;
  return { value: map[pattern], star: subpath.slice(prefixLength, subpath.length - suffixLength) };
}

/** A pattern has exactly one `*`, which stands for at least one character. */
function matchesPattern(key: string, subpath: string): boolean {
  const parts = key.split('*');
  if (parts.length !== 2) return false;
  const [prefix = '', suffix = ''] = parts;
  return subpath.startsWith(prefix) && subpath.endsWith(suffix) && subpath.length >= key.length;
}

/** Orders patterns as Node does: the longest text before the `*` first, then the longest in all. */
export function byMostSpecificPattern(a: string, b: string): number {
  return b.indexOf('*') - a.indexOf('*') || b.length - a.length;
}

function chooseTarget(value: unknown, conditions: string[], isImports: boolean): Choice {
  if (typeof value === 'string') return isValidTarget(value, isImports) ? value : null;
  if (Array.isArray(value)) return chooseFallback(value, conditions, isImports);
  if (!isRecord(value)) return null;
  for (const [condition, branch] of Object.entries(value)) {
    if (!conditions.includes(condition)) continue;
    const choice = chooseTarget(branch, conditions, isImports);
    if (choice !== undefined) return choice;
  }
  return undefined;
}

/** In an array, the first well-formed target is final, whether or not its file exists. */
function chooseFallback(fallbacks: unknown[], conditions: string[], isImports: boolean): Choice {
  const choices = fallbacks.map((fallback) => chooseTarget(fallback, conditions, isImports));
  const target = choices.find((choice) => typeof choice === 'string');
  if (target !== undefined) return target;
  const isRefused = choices.length === 0 || choices.includes(null);
  return isRefused ? null : undefined;
}

/** A target stays inside its package. Only in `imports` may it name another package instead. */
function isValidTarget(target: string, isImports: boolean): boolean {
  if (target.startsWith('./')) return !FORBIDDEN_SEGMENT.test(target.slice('./'.length));
  const isPath = target.startsWith('../') || target.startsWith('/');
  return isImports && !isPath && !URL.canParse(target);
}
