import { stringsIn, type Manifest } from '../../npm/manifest.ts';

/** One entry of a Yarn 1 project's `resolutions`. */
export interface Resolution {
  key: string;
  name: string;
  spec: string;
  /** The path of package names above it, which may hold `**`. Empty where it applies anywhere. */
  above: string[];
}

export function parseResolutions(manifest: Manifest): Resolution[] {
  return Object.entries(stringsIn(manifest.resolutions) ?? {}).map(([key, spec]) => {
    const path = key.match(/(?:@[^/]+\/)?[^/]+/g) ?? [key];
    const above = path.slice(0, -1);
    return { key, name: path.at(-1) ?? key, spec, above: above.every(isWild) ? [] : above };
  });
}

/**
 * The rule for `parent`'s dependency `name`, where one holds however `parent` is reached.
 * `isDirect` says whether it is the root's own dependency, which a path with no `**` starts at.
 */
export function resolutionFor(
  resolutions: Resolution[],
  parent: string,
  name: string,
  isDirect: () => boolean,
): Resolution | undefined {
  return resolutions.find((rule) => {
    if (rule.name !== name) return false;
    const named = rule.above.filter((part) => !isWild(part));
    if (named.length === 0) return true;
    return named.length === 1 && named[0] === parent && (rule.above[0] !== parent || isDirect());
  });
}

function isWild(part: string): boolean {
  return part === '**';
}
