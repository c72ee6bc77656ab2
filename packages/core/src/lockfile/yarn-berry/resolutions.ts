import { parseResolution } from '@yarnpkg/parsers';
import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { withProtocol } from './keys.ts';

/** One entry of `resolutions`. */
export interface Rule {
  /** Such as `name`, `name@range` or `parent/name`. */
  key: string;
  /** The name of the dependency that the rule replaces. */
  name: string;
  /** The range that replaces the declared one. */
  spec: string;
  matches(parent: Parent, declaredRange: string): boolean;
}

/** The package that declares a dependency. */
export interface Parent {
  name: string;
  /** The parent's locator without its name, such as `npm:1.0.0`. */
  reference: string;
}

/** Yarn 1 starts a key with this wildcard, and projects keep that spelling after they migrate. */
const LEADING_WILDCARD = /^\*\*\//;

export function parseResolutions(manifest: Manifest): Rule[] {
  const resolutions = stringsIn(manifest.resolutions) ?? {};
  return Object.entries(resolutions).map(([key, spec]) => parseRule(key, spec));
}

export function parseRule(key: string, spec: string): Rule {
  const { from, descriptor } = parseResolution(key.replace(LEADING_WILDCARD, ''));
  function matches(parent: Parent, declaredRange: string): boolean {
    if (!matchesRange(descriptor.description, declaredRange)) return false;
    if (!from) return true;
    return from.fullName === parent.name && matchesRange(from.description, parent.reference);
  }
  return { key, name: descriptor.fullName, spec, matches };
}

/** The first rule that applies wins. */
export function findRule(
  rules: Rule[],
  parent: Parent,
  name: string,
  declaredRange: string,
): Rule | undefined {
  return rules.find((rule) => rule.name === name && rule.matches(parent, declaredRange));
}

/** Ranges are compared as text, and a key without a range matches any. */
function matchesRange(rangeInKey: string | undefined, range: string): boolean {
  return rangeInKey === undefined || withProtocol(rangeInKey) === withProtocol(range);
}
