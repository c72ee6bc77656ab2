import { unlessEmpty } from '../encoding/json.ts';
import { hasInstallScript, recordIn, type Manifest } from '../npm/manifest.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import { createShippedTest } from './graph-lookups.ts';
import type { EmbeddedTarball, PrunedGraph } from './lockfile.ts';

type Rules = Record<string, unknown>;

/** The artifact's `allowScripts` field, with the project's rules that can apply to the graph. */
export function carryScriptApprovals(graph: PrunedGraph, rootManifest: Manifest): Manifest {
  const projectRules = recordIn(rootManifest.allowScripts);
  if (Object.keys(projectRules).length === 0) return {};
  return unlessEmpty('allowScripts', {
    ...selectShippedRules(graph, projectRules),
    ...planTarballRules(graph, projectRules),
    ...recordIn(graph.manifest.allowScripts),
  });
}

/** Whether `allowScripts` lets the package's scripts run; `undefined` if no rule names it. */
export function isApproved(rootManifest: Manifest, name: string): boolean | undefined {
  const rules = Object.entries(recordIn(rootManifest.allowScripts)).filter(
    ([key]) => splitDescriptor(key).name === name,
  );
  if (rules.length === 0) return undefined;
  return rules.every(([, isAllowed]) => isAllowed !== false);
}

/**
 * The install scripts of a workspace package run without approval in the project. Once the package
 * is packed as a tarball, pnpm, Yarn and Bun have to be told to run them.
 */
export function needsScriptApproval(tarball: EmbeddedTarball | undefined): boolean {
  return tarball?.files !== undefined && hasInstallScript(tarball.manifest);
}

function selectShippedRules(graph: PrunedGraph, projectRules: Rules): Rules {
  const isShipped = createShippedTest(graph);
  const hasRemotePackages = [...graph.packages.values()].some(
    ({ origin }) => origin.type === 'git' || origin.type === 'url',
  );
  const shippedRules = Object.entries(projectRules).filter(([key]) => {
    if (key.startsWith('file:')) return false;
    const isUrl = key.includes(':');
    return isUrl ? hasRemotePackages : isShipped(key);
  });
  return Object.fromEntries(shippedRules);
}

/** npm identifies a tarball by its path rather than its name, so its rule needs a new key. */
function planTarballRules({ packages, embedded }: PrunedGraph, projectRules: Rules): Rules {
  const tarballRules: Rules = {};
  for (const { key, name, origin } of packages.values()) {
    const tarball = embedded.get(key);
    if (!tarball || !('path' in origin)) continue;
    const rule = projectRules[`file:${origin.path}`] ?? projectRules[name];
    if (rule !== undefined) tarballRules[`file:${tarball.path}`] = rule;
  }
  return tarballRules;
}
