import { parseResolution } from '@yarnpkg/parsers';
import { withProtocol } from './keys.ts';

/** One entry of `resolutions`. */
export interface Rule {
  key: string;
  value: string;
  name: string;
  matches(parent: Parent, range: string): boolean;
}

/** The package that declares a dependency. */
export interface Parent {
  name: string;
  /** Its locator without the name, such as `npm:1.0.0`. */
  reference: string;
}

export function parseRule(key: string, value: string): Rule {
  // `**/name` is Yarn 1's spelling, which projects keep after they migrate.
  const { from, descriptor } = parseResolution(key.replace(/^\*\*\//, ''));
  const same = (wanted: string | undefined, actual: string): boolean =>
    wanted === undefined || withProtocol(wanted) === withProtocol(actual);
  return {
    key,
    value,
    name: descriptor.fullName,
    matches: (parent, range) =>
      same(descriptor.description, range) &&
      (!from || (from.fullName === parent.name && same(from.description, parent.reference))),
  };
}

/** The first rule that applies wins. */
export function findRule(
  rules: Rule[],
  parent: Parent,
  name: string,
  range: string,
): Rule | undefined {
  return rules.find((rule) => rule.name === name && rule.matches(parent, range));
}
