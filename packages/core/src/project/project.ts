import type { Warning } from '../errors/errors.ts';
import type { Lockfile, Manager, Repository } from '../lockfile/lockfile.ts';
import type { External } from '../model/bundle.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Settings } from '../options/settings.ts';

/** What is known of the project on disk. It is read once per build. */
export interface Project {
  /** Where the search for the main manifest began. */
  start: string;
  /** The folder of the main manifest. */
  dir: string;
  manifestFile: string;
  manifest: Manifest;
  /** The folder that the lockfile's paths start from: in a workspace, its root. */
  root: string;
  /** The project's folder as the lockfile knows it. */
  importer: string;
  /** The folder from which the project's own imports are looked up. */
  modulesDir: string;
  /** The package manager that installs the artifact. */
  manager: Manager;
  /** The package manager that installs the project. */
  lockedBy: Manager;
  /** The project's `packageManager` field. */
  declaredManager: string | undefined;
  /** `undefined` where the installed tree stands in for a lockfile. */
  lockfilePath: string | undefined;
  lockfile: Lockfile;
  repository: Repository;
  warnings: Warning[];
}

/** The package that a bundled file belongs to, where that is not the project itself. */
export type Owner =
  | { type: 'local'; folder: string; manifest: Manifest }
  | {
      type: 'library';
      dir: string;
      manifest: Manifest;
      /** What the import resolves to on disk. */
      resolved: Manifest | undefined;
    };

/** An external that loads a package. */
export interface Import extends External {
  name: string;
  owner: Owner | undefined;
}

/** Whether the package manager may choose versions. */
export function isUnlocked(project: Project, settings: Settings): boolean {
  return project.lockfilePath === undefined || settings.packagerOptions.noFrozenLockfile === true;
}
