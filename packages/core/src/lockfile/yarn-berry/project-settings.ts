import { recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';

export const SETTINGS_FILE = '.yarnrc.yml';

/** From this lockfile version on, Yarn runs no dependency's scripts unless it is told to. */
const SCRIPTS_OFF_SINCE = 9;

/** Implements `Lockfile.mayBuild`. */
export function mayBuild(repository: Repository, lockfileVersion: number, name: string): boolean {
  const dependenciesMeta = Object.entries(recordIn(repository.manifest('.').dependenciesMeta));
  const [, meta] = dependenciesMeta.find(([key]) => splitDescriptor(key).name === name) ?? [];
  const setting = recordIn(meta).built ?? repository.settings(SETTINGS_FILE).enableScripts;
  const isOnByDefault = lockfileVersion < SCRIPTS_OFF_SINCE;
  return Boolean(setting ?? isOnByDefault);
}
