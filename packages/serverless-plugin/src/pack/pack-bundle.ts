import {
  startPacking,
  type Bundle,
  type Host,
  type HostRules,
  type Project,
  type Settings,
} from '@package-splitter/core';

/** Writes the artifacts of a bundle that is already on disk. */
export async function packBundle(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<void> {
  const packing = await startPacking({ project, settings, host, bundle }, bundle.dir);
  await packing.finish({ watching: false });
}

/** A bundle without code, for artifacts whose whole content comes from the options. */
export function createEmptyBundle(dir: string): Bundle {
  return { dir, type: 'commonjs', entries: [], files: [] };
}

/** Gives each named artifact the rules that no option can state. */
export function withHostRules(
  settings: Settings,
  rulesOf: (artifactName: string) => HostRules | undefined,
): Settings {
  const artifacts = settings.artifacts.map((artifact) => ({
    ...artifact,
    settings: { ...artifact.settings, hostRules: rulesOf(artifact.name) },
  }));
  return { ...settings, artifacts };
}
