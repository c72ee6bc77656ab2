import { dump } from 'js-yaml';
import { unlessEmpty } from '../../encoding/json.ts';
import { recordIn } from '../../npm/manifest.ts';
import { createShippedTest, type ShippedTest } from '../graph-lookups.ts';
import type { PrunedGraph, Repository } from '../lockfile.ts';
import { needsScriptApproval } from '../script-approvals.ts';
import { SETTINGS_FILE } from './project-settings.ts';

/** Settings that the lockfile or the install depends on. None names a registry or a path. */
const CARRIED_SETTINGS = [
  'approvedGitRepositories',
  'checksumBehavior',
  'compressionLevel',
  'enableScripts',
  'npmMinimalAgeGate',
  'npmPreapprovedPackages',
  'supportedArchitectures',
];

/** The artifact's .yarnrc.yml, and the `dependenciesMeta` that approves its packages' scripts. */
export function carrySettings(
  graph: PrunedGraph,
  repository: Repository,
): { settingsText: string; dependenciesMeta: Record<string, unknown> } {
  const isShipped = createShippedTest(graph);
  const projectSettings = repository.settings(SETTINGS_FILE);
  const packageExtensions = selectShipped(projectSettings.packageExtensions, isShipped);
  const artifactSettings = {
    // Plain Node has to load the artifact, so it never uses Plug'n'Play.
    nodeLinker: 'node-modules',
    ...Object.fromEntries(CARRIED_SETTINGS.map((key) => [key, projectSettings[key]])),
    ...unlessEmpty('packageExtensions', packageExtensions),
  };
  const dependenciesMeta = selectShipped(repository.manifest('.').dependenciesMeta, isShipped);
  for (const tarball of graph.embedded.values()) {
    if (!needsScriptApproval(tarball)) continue;
    dependenciesMeta[tarball.manifest.name ?? ''] ??= { built: true };
  }
  const settingsText = dump(artifactSettings, { skipInvalid: true, lineWidth: -1 });
  return { settingsText, dependenciesMeta };
}

function selectShipped(bySelector: unknown, isShipped: ShippedTest): Record<string, unknown> {
  const pairs = Object.entries(recordIn(bySelector));
  return Object.fromEntries(pairs.filter(([selector]) => isShipped(selector)));
}
