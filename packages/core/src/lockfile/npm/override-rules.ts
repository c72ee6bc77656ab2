// How npm applies `overrides` to a lockfile. Each edge takes the nearest rule for its name, and
// that rule's own rules are then the nearest for everything below the edge.
import { declaredEdges, type Edge } from '../../npm/graph.ts';
import { recordIn } from '../../npm/manifest.ts';
import { rangesIntersect, registryRange, satisfies, splitDescriptor } from '../../npm/specifier.ts';
import { isGitUrl } from '../origin.ts';
import type { Entries, Entry } from './document.ts';
import { createPathResolver } from './keys.ts';

export type Overrides = Record<string, unknown>;

/** The key, inside a rule, of the spec for the rule's own package. */
export const SELF_KEY = '.';
const ANY_VERSION = '*';

interface Rule {
  /** The keys that lead to the rule. The `overrides` field itself is the rule with none. */
  keys: string[];
  name: string;
  /** The rule applies only to edges whose range overlaps with this one. */
  selector: string;
  spec: string;
  parent: Rule | undefined;
  children: Rule[];
}

/** The keys that lead to a rule which `entries` do not obey; `undefined` if they obey all. */
export function findBrokenRule(overrides: Overrides, entries: Entries): string[] | undefined {
  const resolvePath = createPathResolver(Object.keys(entries));
  const queue = [{ path: '', scope: parseRule(overrides, [], undefined) }];
  const visited = new Set<string>();
  for (const { path, scope } of queue) {
    for (const edge of declaredEdges(entries[path] ?? {}, { dev: path === '' })) {
      const targetPath = followLink(entries, resolvePath(path, edge.name));
      const target = targetPath === undefined ? undefined : entries[targetPath];
      // npm does not override what a package bundles.
      if (targetPath === undefined || !target || target.inBundle) continue;
      const rule = findRule(scope, edge) ?? scope;
      if (!isObeyed(rule, edge, target, path === '')) return rule.keys;
      const visit = [targetPath, ...rule.keys].join('\n');
      if (!visited.has(visit)) queue.push({ path: targetPath, scope: rule });
      visited.add(visit);
    }
  }
  return undefined;
}

function parseRule(value: unknown, keys: string[], parent: Rule | undefined): Rule {
  const { name, spec: range } = splitDescriptor(keys.at(-1) ?? '');
  const selector = range || ANY_VERSION;
  const { [SELF_KEY]: ownSpec, ...rulesBelow } =
    typeof value === 'string' ? { [SELF_KEY]: value } : recordIn(value);
  const spec = typeof ownSpec === 'string' ? ownSpec || ANY_VERSION : selector;
  const rule: Rule = { keys, name, selector, spec, parent, children: [] };
  rule.children = Object.entries(rulesBelow).map(([key, child]) =>
    parseRule(child, [...keys, key], rule),
  );
  return rule;
}

function findRule(scope: Rule | undefined, edge: Edge): Rule | undefined {
  if (!scope) return undefined;
  const rule = [...scope.children, scope].find((candidate) => selects(candidate, edge));
  return rule ?? findRule(scope.parent, edge);
}

function selects({ name, selector }: Rule, edge: Edge): boolean {
  if (name !== edge.name) return false;
  const range = registryRange(name, edge.spec)?.range;
  // A tag or a path has no range to compare, so every selector takes it.
  return selector === ANY_VERSION || range === undefined || rangesIntersect(range, selector);
}

function isObeyed({ name, spec }: Rule, edge: Edge, target: Entry, isDirect: boolean): boolean {
  if (name !== edge.name || spec === ANY_VERSION) return true;
  // npm refuses a rule that so much as respells a direct dependency.
  if (isDirect) return spec === edge.spec;
  const range = registryRange(name, spec)?.range;
  if (range !== undefined) return satisfies(target.version ?? '', range);
  // What remains is a git repository, in one of its many spellings, or the URL of a tarball.
  const { resolved = '' } = target;
  return resolved === spec || isGitUrl(resolved);
}

function followLink(entries: Entries, path: string | undefined): string | undefined {
  const entry = path === undefined ? undefined : entries[path];
  return entry?.link ? entry.resolved : path;
}
