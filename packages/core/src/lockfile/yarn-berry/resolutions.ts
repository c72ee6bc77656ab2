import { parseResolution } from '@yarnpkg/parsers';
import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import type { BerryDocument } from './document.ts';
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

type Dialect = Pick<BerryDocument, 'isYarn4'>;

export function parseResolutions(manifest: Manifest, dialect: Dialect): Rule[] {
  return Object.entries(stringsIn(manifest.resolutions) ?? {}).flatMap(([key, spec]) => {
    try {
      return parseRule(key, spec, dialect);
    } catch {
      // Yarn warns of a key that it cannot parse, such as Yarn 1's `**/name`, and goes on without.
      return [];
    }
  });
}

export function parseRule(key: string, spec: string, dialect: Dialect): Rule {
  const { from, descriptor } = parseResolution(key);
  function matches(parent: Parent, declaredRange: string): boolean {
    if (!matchesRange(descriptor.description, declaredRange, dialect)) return false;
    if (!from) return true;
    if (from.fullName !== parent.name) return false;
    return matchesRange(from.description, parent.reference, dialect);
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

/** Ranges are compared as text, to which only Yarn 4 adds `npm:`. No range matches any. */
function matchesRange(rangeInKey: string | undefined, range: string, dialect: Dialect): boolean {
  if (rangeInKey === undefined) return true;
  return dialect.isYarn4 ? withProtocol(rangeInKey) === withProtocol(range) : rangeInKey === range;
}
