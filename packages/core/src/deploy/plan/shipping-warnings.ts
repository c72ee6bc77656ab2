import { shortList, type Warning } from '../../errors/errors.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import { packageLabel, reachedWithout } from '../../npm/graph.ts';
import type { Settings } from '../../options/settings.ts';

/** The ways in which what ships may differ from a finished plan. */
export function shippingWarnings(plan: Plan, settings: Settings): Warning[] {
  const warnings: Warning[] = [];
  const excluded = plan.packages.filter(({ name }) => settings.isExcluded(name));
  if (excluded.length > 0 && settings.modules === 'none') {
    warnings.push({
      code: 'EXCLUDED_IN_LOCKFILE',
      message: `Shipped packages depend on ${shortList(excluded.map(packageLabel))}, so an install from this manifest brings them back despite forceExclude.`,
    });
  }
  // A package for another platform is not installed in any case.
  const required = reachedWithout(graphOf(plan), 'optional');
  const unknown = plan.packages.filter(
    ({ key, peersUnknown }) => peersUnknown && required.has(key),
  );
  if (unknown.length > 0) {
    warnings.push({
      code: 'PEERS_UNKNOWN',
      message: `This lockfile format records no peers, and ${shortList(unknown.map(packageLabel))} are not installed to read them from. Install the project before building, or a peer may be missing.`,
    });
  }
  return warnings;
}
