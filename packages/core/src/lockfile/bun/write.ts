import { unlessEmpty } from '../../encoding/json.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { carrySettings } from './artifact-settings.ts';
import type { BunDocument } from './document.ts';
import { buildPrunedEntries } from './pruned-entries.ts';
import { formatLockfile } from './syntax.ts';

export function renderBunInstallFiles(
  graph: PrunedGraph,
  document: BunDocument,
  repository: Repository,
): InstallFiles {
  const { manifest, files, lockfileFields } = carrySettings(graph, document, repository);
  const headFields = {
    lockfileVersion: document.fields.lockfileVersion,
    configVersion: document.fields.configVersion,
    workspaces: { '': buildRootWorkspace(manifest) },
    ...lockfileFields,
  };
  files.set('bun.lock', formatLockfile(headFields, buildPrunedEntries(graph, document)));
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
