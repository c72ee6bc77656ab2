import { isRecord } from '../encoding/json.ts';
import type { Manifest } from './manifest.ts';

type By = 'require' | 'import' | 'either';

/** `null` ends the search, and `undefined` lets the next condition be tried. */
type Choice = string | null | undefined;

/** Node refuses a target, or what fills its `*`, that has one of these between slashes. */
const FORBIDDEN_SEGMENT = /(?:^|[\\/])(?:(?:\.|%2e){1,2}|node_modules)(?:[\\/]|$)/i;

/**
 * What `exports` gives for `./subpath`, or `imports` for `#name`, under each set of conditions that a
 * supported Node may use. Node 20.18 and 22.9 do not know `module-sync`, and later ones do.
 */
export function exportedTargets(manifest: Manifest, entry: string, by: By): string[] {
  const targets = (by === 'either' ? (['require', 'import'] as const) : [by]).flatMap((one) =>
    ['module-sync', undefined].flatMap((more) => conditionalTargets(manifest, entry, one, more)),
  );
  return [...new Set(targets)];
}

/**
 * The same under Node's usual conditions and one more. `browser` takes the place of `node`. Gives a
 * path that starts with `./`, or for `imports` perhaps a package's request, or nothing.
 */
export function conditionalTargets(
  manifest: Manifest,
  entry: string,
  by: By,
  condition: string | undefined,
): string[] {
  const internal = entry.startsWith('#');
  const match = matchKey(internal ? manifest.imports : subpathsOf(manifest.exports), entry);
  if (!match) return [];
  const conditions = [
    'default',
    'node-addons',
    by === 'require' ? 'require' : 'import',
    condition === 'browser' ? undefined : 'node',
    condition,
  ];
  const target = choose(match.value, conditions, internal);
  if (typeof target !== 'string') return [];
  const filled = target.replaceAll('*', () => match.star ?? '*');
  if (!target.startsWith('./')) return [filled];
  const path = FORBIDDEN_SEGMENT.test(match.star ?? '') ? undefined : pathOfUrl(filled);
  return path === undefined ? [] : [path];
}

export function hasExports({ exports }: Manifest): boolean {
  return exports !== undefined && exports !== null;
}

/** The file that a relative URL names, as `import` and the targets of `exports` are. */
export function pathOfUrl(url: string): string | undefined {
  const path = url.replace(/[?#][^]*/, '').replaceAll('\\', '/');
  if (/%2f|%5c/i.test(path)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    // Node too refuses a malformed escape.
    return undefined;
  }
}

/** The value in an `exports` or `imports` map that Node takes for `entry`, and what fills its `*`. */
function matchKey(map: unknown, entry: string): { value: unknown; star?: string } | undefined {
  if (!isRecord(map)) return undefined;
  if (Object.hasOwn(map, entry) && !/\*|\/$/.test(entry)) return { value: map[entry] };
  const [key] = Object.keys(map)
    .filter((one) => {
      const [start = '', end, ...more] = one.split('*');
      const fits = end !== undefined && entry.startsWith(start) && entry.endsWith(end);
      return fits && more.length === 0 && entry.length >= one.length;
    })
    .toSorted((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  if (key === undefined) return undefined;
  const at = key.indexOf('*');
  return { value: map[key], star: entry.slice(at, entry.length - (key.length - at - 1)) };
}

/** A target or a set of conditions is short for `{ '.': … }`. A mix with subpaths exports nothing. */
function subpathsOf(exports: unknown): unknown {
  const keys = isRecord(exports) ? Object.keys(exports) : [];
  const subpaths = keys.filter((key) => key.startsWith('.')).length;
  return subpaths === 0 ? { '.': exports } : subpaths === keys.length ? exports : undefined;
}

function choose(value: unknown, conditions: unknown[], internal: boolean): Choice {
  if (typeof value === 'string') return isValidTarget(value, internal) ? value : null;
  if (Array.isArray(value)) {
    // The first that is well formed is final, whether or not its file exists.
    const choices = value.map((one) => choose(one, conditions, internal));
    const refused = choices.length === 0 || choices.includes(null);
    return choices.find((one) => typeof one === 'string') ?? (refused ? null : undefined);
  }
  if (!isRecord(value)) return null;
  for (const [condition, inner] of Object.entries(value)) {
    const choice = conditions.includes(condition) ? choose(inner, conditions, internal) : undefined;
    if (choice !== undefined) return choice;
  }
  return undefined;
}

function isValidTarget(target: string, internal: boolean): boolean {
  if (target.startsWith('./')) return !FORBIDDEN_SEGMENT.test(target.slice(2));
  return internal && !/^(?:\.\.\/|\/)/.test(target) && !URL.canParse(target);
}
