import { unlessEmpty } from '../encoding/json.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import { packageNamesOf } from './graph-lookups.ts';
import type { InstallFiles, Manager, PrunedGraph } from './lockfile.ts';
import { carryOverrides } from './nested-overrides.ts';
import { planEmbeddedOverrides } from './overrides.ts';
import { carryScriptApprovals } from './script-approvals.ts';
import { parseResolutions } from './yarn-classic/resolutions.ts';

/** The install files of a project with no lockfile, where the manifest alone steers the install. */
export function renderUnlockedInstallFiles(
  graph: PrunedGraph,
  manager: Manager,
  rootManifest: Manifest,
): InstallFiles {
  const manifest =
    manager === 'npm' ? carryOverrides(graph, rootManifest) : carryResolutions(graph, rootManifest);
  const files: InstallFiles['files'] = new Map();
  // Yarn 2 and later treat a folder with no lockfile as part of whatever project lies above it.
  if (manager === 'yarn-berry') files.set('yarn.lock', '');
  return { manifest: { ...manifest, ...carryScriptApprovals(graph, rootManifest) }, files };
}

function carryResolutions(graph: PrunedGraph, rootManifest: Manifest): Manifest {
  const shippedNames = packageNamesOf(graph);
  const resolutions = { ...recordIn(graph.manifest.resolutions) };
  for (const { key, name, spec } of parseResolutions(rootManifest)) {
    if (shippedNames.has(name)) resolutions[key] = spec;
  }
  return {
    ...graph.manifest,
    ...unlessEmpty('resolutions', { ...resolutions, ...planEmbeddedOverrides(graph) }),
  };
}
