import { unlessEmpty } from '../model/json.ts';
import type { Deployment, Manager, Selection } from '../model/lockfile.ts';
import { recordIn, type Manifest } from '../model/manifest.ts';
import { withOverrides } from './npm/overrides.ts';
import { scriptApprovals } from './script-approvals.ts';
import { parseResolutions } from './yarn-classic/resolutions.ts';

/** With no lockfile to ship, the manifest alone has to steer the install. */
export function writeUnlocked(
  selection: Selection,
  manager: Manager,
  project: Manifest,
): Deployment {
  const manifest =
    manager === 'npm' ? withOverrides(selection, project) : withResolutions(selection, project);
  return { manifest: { ...manifest, ...scriptApprovals(selection, project) }, files: new Map() };
}

function withResolutions({ manifest, packages, roots, embedded }: Selection, project: Manifest) {
  const shipped = new Set([...packages.values()].map(({ name }) => name));
  const resolutions = { ...recordIn(manifest.resolutions) };
  for (const { key, name, spec } of parseResolutions(project)) {
    if (shipped.has(name)) resolutions[key] = spec;
  }
  // One embedded package asks for another by version, which would go to the registry.
  for (const { name, spec, target } of roots)
    if (embedded.has(target ?? '')) resolutions[name] = spec;
  return { ...manifest, ...unlessEmpty('resolutions', resolutions) };
}
