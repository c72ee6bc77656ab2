import { shortList, type Warning } from '../../errors/errors.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import { packageLabel, findKeysReachedWithout } from '../../npm/graph.ts';
import type { Settings } from '../../options/settings.ts';

/** Warnings about the ways in which what is finally installed may differ from a finished plan. */
export function findShippingWarnings(plan: Plan, settings: Settings): Warning[] {
  const warnings: Warning[] = [];
  const excludedPackages = plan.packages.filter(({ name }) => settings.isExcluded(name));
  if (excludedPackages.length > 0 && settings.modules === 'none') {
    warnings.push({
      code: 'EXCLUDED_IN_LOCKFILE',
      message: `Shipped packages depend on ${shortList(excludedPackages.map(packageLabel))}, so an install from this manifest brings them back despite forceExclude.`,
    });
  }
  // Optional packages are passed over: one for another platform is never installed here anyway.
  const requiredKeys = findKeysReachedWithout(graphOf(plan), 'optional');
  const unreadPackages = plan.packages.filter(
    ({ key, peersUnknown }) => peersUnknown && requiredKeys.has(key),
  );
  if (unreadPackages.length > 0) {
    warnings.push({
      code: 'PEERS_UNKNOWN',
      message: `This lockfile format records no peers, and ${shortList(unreadPackages.map(packageLabel))} are not installed to read them from. Install the project before building, or a peer may be missing.`,
    });
  }
  return warnings;
}
