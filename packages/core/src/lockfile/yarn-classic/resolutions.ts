import { stringsIn, type Manifest } from '../../npm/manifest.ts';
import { registryRange } from '../../npm/specifier.ts';

/** One entry of a Yarn 1 project's `resolutions`. */
export interface Rule {
  /** A path of package names, such as `a/@s/b`. */
  key: string;
  /** The last name in the path, which is the package that the rule replaces. */
  name: string;
  spec: string;
  /** The names before the last, which may include `**`. Empty if the rule applies everywhere. */
  ancestors: string[];
}

/** Each package name in a path, with its scope. */
const PATH_SEGMENTS = /(?:@[^/]+\/)?[^/]+/g;

export function parseResolutions(manifest: Manifest): Rule[] {
  return Object.entries(stringsIn(manifest.resolutions) ?? {}).map(([key, spec]) => {
    const segments = key.match(PATH_SEGMENTS) ?? [key];
    const name = segments.at(-1) ?? key;
    const ancestors = segments.slice(0, -1);
    return { key, name, spec, ancestors: ancestors.every(isWildcard) ? [] : ancestors };
  });
}

/**
 * The first rule for the parent's dependency `name` that holds by whatever route the parent is
 * reached. A path with no leading `**` starts at the root, so `isParentDirect` has to say whether
 * the parent is a direct dependency of the root.
 */
export function findRule(
  rules: Rule[],
  parentName: string,
  name: string,
  isParentDirect: () => boolean,
): Rule | undefined {
  return rules.find((rule) => {
    if (rule.name !== name) return false;
    const ancestorNames = rule.ancestors.filter((segment) => !isWildcard(segment));
    if (ancestorNames.length === 0) return true;
    if (ancestorNames.length > 1 || ancestorNames[0] !== parentName) return false;
    return !startsAtParent(rule, parentName) || isParentDirect();
  });
}

/** Whether the rule's path has no `**` before the parent, as in `parent/name`. */
export function startsAtParent(rule: Rule, parentName: string): boolean {
  return rule.ancestors[0] === parentName;
}

/** Whether some route through a package of that name could end in the rule's path. */
export function mayApplyBelow({ ancestors }: Rule, parentName: string): boolean {
  const lastAncestor = ancestors.at(-1);
  return lastAncestor === undefined || isWildcard(lastAncestor) || lastAncestor === parentName;
}

/** Yarn ignores a rule whose spec is a tag, such as `latest`. It takes ranges, URLs and paths. */
export function isHonored({ name, spec }: Rule): boolean {
  return /[:/]/.test(spec) || registryRange(name, spec) !== undefined;
}

function isWildcard(segment: string): boolean {
  return segment === '**';
}
