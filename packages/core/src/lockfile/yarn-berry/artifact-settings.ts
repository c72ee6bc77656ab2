import { dump } from 'js-yaml';
import { unlessEmpty } from '../../encoding/json.ts';
import { hasInstallScript, recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { PrunedGraph, Repository } from '../lockfile.ts';

export const SETTINGS_FILE = '.yarnrc.yml';

/** Settings that the lockfile or the install depends on. None names a registry or a path. */
const CARRIED =
  `approvedGitRepositories checksumBehavior compressionLevel enableScripts npmMinimalAgeGate
  npmPreapprovedPackages supportedArchitectures`.split(/\s+/);
/** From this lockfile version on, Yarn runs no dependency's scripts unless told to. */
const SCRIPTS_OFF_SINCE = 9;

export function mayBuild(repository: Repository, lockfileVersion: number, name: string): boolean {
  const rules = Object.entries(recordIn(repository.manifest('.').dependenciesMeta));
  const built = recordIn(rules.find(([key]) => splitDescriptor(key).name === name)?.[1]).built;
  return Boolean(
    built ??
    repository.settings(SETTINGS_FILE).enableScripts ??
    lockfileVersion < SCRIPTS_OFF_SINCE,
  );
}

/** The artifact's .yarnrc.yml, and the `dependenciesMeta` that approves its packages' scripts. */
export function carrySettings({ packages, embedded }: PrunedGraph, repository: Repository) {
  const names = new Set([...packages.values()].map(({ name }) => name));
  const reached = (rules: unknown): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(recordIn(rules)).filter(([key]) => names.has(splitDescriptor(key).name)),
    );
  const project = repository.settings(SETTINGS_FILE);
  const settings = {
    // Plain Node has to load the artifact, so it is never Plug'n'Play.
    nodeLinker: 'node-modules',
    ...Object.fromEntries(CARRIED.map((key) => [key, project[key]])),
    ...unlessEmpty('packageExtensions', reached(project.packageExtensions)),
  };
  const meta = reached(repository.manifest('.').dependenciesMeta);
  // A workspace's own scripts need no approval, but as a tarball it does.
  for (const { manifest, files } of embedded.values()) {
    if (files && hasInstallScript(manifest)) meta[manifest.name ?? ''] ??= { built: true };
  }
  return { yarnrc: dump(settings, { skipInvalid: true, lineWidth: -1 }), meta };
}
