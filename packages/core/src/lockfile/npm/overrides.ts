import { isRecord, unlessEmpty } from '../../encoding/json.ts';
import { recordIn, type Manifest } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { carryOverrides } from '../nested-overrides.ts';
import type { Entries } from './document.ts';
import { findBrokenRule, SELF_KEY, type Overrides } from './override-rules.ts';

/**
 * Returns the graph's manifest with those of the project's overrides that hold in `entries`. What a
 * rule reaches depends on the route from the root, and routes change in an artifact. `npm ci`
 * refuses a rule that its lockfile breaks, but needs none: each entry pins what it resolves to.
 */
export function carrySoundOverrides(
  graph: PrunedGraph,
  rootManifest: Manifest,
  entries: Entries,
): Manifest {
  if (!isRecord(rootManifest.overrides)) return graph.manifest;
  const { overrides: ownOverrides, ...ownFields } = graph.manifest;
  const { overrides: carriedOverrides, ...manifest } = carryOverrides(
    { ...graph, manifest: ownFields },
    { ...rootManifest, overrides: liftRulesBelow(ownFields.name, rootManifest.overrides) },
  );
  const overrides = withoutBrokenRules(recordIn(carriedOverrides), { ...entries, '': manifest });
  return { ...manifest, ...unlessEmpty('overrides', { ...recordIn(ownOverrides), ...overrides }) };
}

/** The rules below a workspace package's name apply to all of an artifact made of that package. */
function liftRulesBelow(workspaceName: string | undefined, overrides: Overrides): Overrides {
  const key = Object.keys(overrides).find((each) => splitDescriptor(each).name === workspaceName);
  if (key === undefined) return overrides;
  const { [SELF_KEY]: _ownSpec, ...rulesBelow } = recordIn(overrides[key]);
  // npm takes the first rule that matches, so the lifted rules lead as well as win.
  return { ...rulesBelow, ...overrides, ...rulesBelow };
}

function withoutBrokenRules(overrides: Overrides, entries: Entries): Overrides {
  const keys = findBrokenRule(overrides, entries);
  return keys ? withoutBrokenRules(releaseRule(overrides, keys), entries) : overrides;
}

/** Makes the rule at `keys` say nothing of its own package. The rules below it stay if they can. */
function releaseRule(overrides: Overrides, [key = '', ...innerKeys]: string[]): Overrides {
  const rules = Object.entries(overrides).flatMap(([ruleKey, rule]): [string, unknown][] => {
    if (ruleKey !== key) return [[ruleKey, rule]];
    if (innerKeys.length > 0) {
      return Object.entries(unlessEmpty(key, releaseRule(recordIn(rule), innerKeys)));
    }
    // The range in a key such as `a@1` is a demand too, where the rule makes no other.
    const { name } = splitDescriptor(key);
    if (name !== key && Object.hasOwn(overrides, name)) return [];
    const { [SELF_KEY]: _ownSpec, ...rulesBelow } = recordIn(rule);
    return Object.entries(unlessEmpty(name, rulesBelow));
  });
  return Object.fromEntries(rules);
}
