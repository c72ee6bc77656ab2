import { groupBy } from '../../../control/memoize.ts';
import type { BundleEntry } from '../../../model/bundle.ts';
import type { HostedEntry } from '../../../model/host-rules.ts';
import type { Settings } from '../../../options/settings.ts';
import { describeRuntime, type Runtime } from './runtime.ts';

/** The entries of an artifact that one and the same Node starts. */
export interface Launch {
  entries: BundleEntry[];
  runtime: Runtime;
}

/** Each part of the `node` option comes before what a host knows of its functions. */
export function planLaunches(
  { node, lambda, hostRules }: Settings,
  entries: BundleEntry[],
): Launch[] {
  const hostedEntries = hostRules?.entries ?? [];
  if (hostedEntries.length === 0) return [{ entries, runtime: describeRuntime(node, lambda) }];
  const launches = hostedEntries.map((hosted) => {
    const { version = hosted.node.version, options = hosted.node.options } = node;
    const runtime = describeRuntime({ version, options }, lambda && hosted.isLambdaRuntime);
    return { entries: selectEntries(entries, hosted), runtime };
  });
  const groups = groupBy(launches, ({ runtime }) => JSON.stringify(runtime));
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ runtime }) => ({
      runtime,
      entries: [...new Set(group.flatMap((launch) => launch.entries))],
    })),
  );
}

/** The flags with which this machine's Node lacks what that of each launch surely lacks. */
export function listLimitingFlags(launches: Launch[]): string[] {
  const isOffInAll = (feature: 'requireModule' | 'detectModule'): boolean =>
    launches.every(({ runtime }) => runtime[feature] === 'off');
  return [
    ...(isOffInAll('requireModule') ? ['--no-experimental-require-module'] : []),
    ...(isOffInAll('detectModule') ? ['--no-experimental-detect-module'] : []),
  ];
}

/** A function starts from its bundle's entry, or with no bundler from one of an entry's roots. */
function selectEntries(entries: BundleEntry[], { name, source }: HostedEntry): BundleEntry[] {
  const selected = entries.flatMap((entry) => {
    if (!entry.roots) return entry.name === name ? entry : [];
    if (source === undefined || !entry.roots.includes(source)) return [];
    // The entry's externals are those of all its roots.
    return entry.roots.length === 1 ? entry : { ...entry, roots: [source], externals: [] };
  });
  return selected.length > 0 ? selected : entries;
}
