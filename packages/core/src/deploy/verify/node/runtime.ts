// What the Node that will run an artifact can do, from its version, its flags and its platform.
import satisfies from 'semver/functions/satisfies.js';
import type { NodeOptions } from '../../../options/options.ts';

/** It is `doubtful` where it is off, unless flags that we do not know switch it on. */
export type Support = 'on' | 'off' | 'doubtful';

export interface Runtime {
  /** The version as it was given, such as `22` or `22.11.0`. */
  version: string | undefined;
  major: number | undefined;
  isLambda: boolean;
  /** Whether `require` loads an ES module. */
  requireModule: Support;
  /** Whether a .js file that no `type` covers is run as an ES module if it is written as one. */
  detectModule: Support;
}

interface Feature {
  /** Matches its flag. The group is the `no-` that switches it off. */
  flag: RegExp;
  /** The versions that have it. */
  available: string;
  onByDefault: string;
  /** The runtimes for which AWS documents that Lambda switches it off. */
  offOnLambda: number[];
}

const REQUIRE_MODULE: Feature = {
  flag: /^--(no-)?(?:experimental-)?require-module$/,
  available: '^20.17.0 || >=22.0.0',
  onByDefault: '^20.19.0 || >=22.12.0',
  offOnLambda: [20, 22, 24],
};

const DETECT_MODULE: Feature = {
  flag: /^--(no-)?experimental-detect-module$/,
  available: '^20.10.0 || >=21.1.0',
  onByDefault: '^20.19.0 || >=22.7.0',
  offOnLambda: [22, 24],
};

const NEWEST_KNOWN_LAMBDA = 24;

export function describeRuntime(node: NodeOptions, isLambda: boolean): Runtime {
  const version = node.version === undefined ? undefined : String(node.version).replace(/^v/, '');
  const major = version === undefined ? undefined : Number.parseInt(version, 10);
  const flags = node.options === undefined ? undefined : splitFlags(node.options);
  const known = { version, major, isLambda };
  return {
    ...known,
    requireModule: supportOf(REQUIRE_MODULE, known, flags),
    detectModule: supportOf(DETECT_MODULE, known, flags),
  };
}

/** Whether anything is known of it that an artifact could be at odds with. */
export function isDescribed({ version, isLambda, requireModule, detectModule }: Runtime): boolean {
  return version !== undefined || isLambda || requireModule !== 'on' || detectModule !== 'on';
}

/** What messages call it, such as `Lambda's Node 22`. */
export function nameOfRuntime({ version, isLambda }: Runtime): string {
  return [isLambda && "Lambda's", 'Node', version].filter(Boolean).join(' ');
}

/** The newest release that a version may stand for: `22` is taken for the last of its line. */
export function newestReleaseOf(version: string): string {
  return [...version.split('.'), '999', '999'].slice(0, 3).join('.');
}

function supportOf(
  feature: Feature,
  { version, major, isLambda }: Pick<Runtime, 'version' | 'major' | 'isLambda'>,
  flags: string[] | undefined,
): Support {
  const isIn = (range: string): boolean =>
    version === undefined || satisfies(newestReleaseOf(version), range);
  if (!isIn(feature.available)) return 'off';

  const lastFlag = flags?.map((flag) => feature.flag.exec(flag)).findLast(Boolean);
  if (lastFlag) return lastFlag[1] ? 'off' : 'on';

  if (isLambda && (major === undefined || major > NEWEST_KNOWN_LAMBDA)) return 'doubtful';
  const isOffOnLambda = isLambda && feature.offOnLambda.includes(major ?? 0);
  if (isIn(feature.onByDefault) && !isOffOnLambda) return 'on';
  return flags === undefined ? 'doubtful' : 'off';
}

/** Node takes `_` for `-` in a flag's name. */
function splitFlags(options: string | readonly string[]): string[] {
  return [options]
    .flat()
    .flatMap((text) => text.replaceAll('_', '-').replaceAll('"', '').split(/\s+/));
}
