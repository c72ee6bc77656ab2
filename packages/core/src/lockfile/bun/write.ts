import { unlessEmpty } from '../../encoding/json.ts';
import type { Manifest } from '../../npm/manifest.ts';
import {
  ISOLATING_NPMRC,
  type InstallFiles,
  type PrunedGraph,
  type Repository,
} from '../lockfile.ts';
import { carrySettings } from './artifact-settings.ts';
import type { BunDocument } from './document.ts';
import { planPeers } from './peers.ts';
import { buildPrunedEntries } from './pruned-entries.ts';
import { formatLockfile } from './syntax.ts';

export function renderBunInstallFiles(
  graph: PrunedGraph,
  document: BunDocument,
  repository: Repository,
  trustedNames: Set<string> | undefined,
): InstallFiles {
  const { manifest, files, lockfileFields } = carrySettings(
    graph,
    document,
    repository,
    trustedNames,
  );
  // Bun writes no lockfile that has no packages, and its frozen install refuses one.
  if (graph.packages.size === 0) return { manifest, files };
  const peerPlan = planPeers(graph);
  if (peerPlan.needsIsolation) files.set('.npmrc', ISOLATING_NPMRC);
  const headFields = {
    lockfileVersion: document.fields.lockfileVersion,
    configVersion: document.fields.configVersion,
    workspaces: { '': buildRootWorkspace(manifest) },
    ...lockfileFields,
  };
  files.set('bun.lock', formatLockfile(headFields, buildPrunedEntries(graph, document, peerPlan)));
  return { manifest, files };
}

function buildRootWorkspace(manifest: Manifest): Manifest {
  const { name, dependencies = {}, devDependencies, optionalDependencies } = manifest;
  return {
    name,
    ...unlessEmpty('dependencies', dependencies),
    devDependencies,
    optionalDependencies,
  };
}
