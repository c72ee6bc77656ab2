import { shortList, type Warning } from '../../errors/errors.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import { packageLabel, findKeysReachedWithout } from '../../npm/graph.ts';
import type { Settings } from '../../options/settings.ts';

const NPM_PROTOCOL = /^https?:$/;
const YARN_PROTOCOL = /^(?:https?|file|link|portal|patch):$/;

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
  if (settings.modules === 'none') warnings.push(...findUnknownProtocolWarnings(plan, settings));
  return warnings;
}

/** The project's Yarn may have plugins for further protocols, and no plugin ships. */
function findUnknownProtocolWarnings({ packages }: Plan, { packager }: Settings): Warning[] {
  const knownProtocol = packager === 'npm' ? NPM_PROTOCOL : YARN_PROTOCOL;
  const labels = packages.flatMap(({ name, origin }) => {
    const protocol = origin.type === 'url' ? /^[\w+-]+:/.exec(origin.url)?.[0] : undefined;
    return protocol === undefined || knownProtocol.test(protocol) ? [] : `${name} (${protocol})`;
  });
  if (labels.length === 0) return [];
  const message =
    `Only the project's own Yarn, with its plugins, can fetch ${shortList(labels)}, so an ` +
    "install from the artifact's lockfile fails. Set modules to 'copy' to ship what is installed.";
  return [{ code: 'PROTOCOL_UNKNOWN', message }];
}
