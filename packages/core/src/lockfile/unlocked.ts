import { unlessEmpty } from '../encoding/json.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';
import type { InstallFiles, Manager, PrunedGraph } from './lockfile.ts';
import { withOverrides } from './nested-overrides.ts';
import { embeddedOverrides } from './overrides.ts';
import { scriptApprovals } from './script-approvals.ts';
import { parseResolutions } from './yarn-classic/resolutions.ts';

/** With no lockfile to ship, the manifest alone has to steer the install. */
export function writeUnlocked(
  selection: PrunedGraph,
  manager: Manager,
  project: Manifest,
): InstallFiles {
  const manifest =
    manager === 'npm' ? withOverrides(selection, project) : withResolutions(selection, project);
  // Yarn 2+ takes a folder with no lockfile for a part of whatever project lies above it.
  const files = new Map(manager === 'yarn-berry' ? [['yarn.lock', '']] : []);
  return { manifest: { ...manifest, ...scriptApprovals(selection, project) }, files };
}

function withResolutions(selection: PrunedGraph, project: Manifest): Manifest {
  const { manifest, packages } = selection;
  const shipped = new Set([...packages.values()].map(({ name }) => name));
  const resolutions = { ...recordIn(manifest.resolutions) };
  for (const { key, name, spec } of parseResolutions(project)) {
    if (shipped.has(name)) resolutions[key] = spec;
  }
  return {
    ...manifest,
    ...unlessEmpty('resolutions', { ...resolutions, ...embeddedOverrides(selection) }),
  };
}
