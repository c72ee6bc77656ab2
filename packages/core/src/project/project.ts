import type { Warning } from '../errors/errors.ts';
import type { Lockfile, Manager, Repository } from '../lockfile/lockfile.ts';
import type { External } from '../model/bundle.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Settings } from '../options/settings.ts';

/** The project as it is on disk. It is read once per build. */
export interface Project {
  /** The folder in which the search for the main manifest began. */
  start: string;
  /** The folder of the main manifest. */
  dir: string;
  manifestFile: string;
  /** The main manifest, with the dependencies that the package manager's settings give it. */
  manifest: Manifest;
  /** The folder that the lockfile's paths are relative to. In a workspace, that is its root. */
  root: string;
  /** The project's folder as the lockfile names it, such as `packages/app` or `.`. */
  importer: string;
  /** The folder from which the project's own imports are looked up. */
  modulesDir: string;
  /** The package manager that installs the artifact. */
  manager: Manager;
  /** The package manager that installs the project. */
  lockedBy: Manager;
  /** The project's `packageManager` field. */
  declaredManager: string | undefined;
  /** `undefined` if `lockfile` was read from node_modules and not from a file. */
  lockfilePath: string | undefined;
  lockfile: Lockfile;
  repository: Repository;
  warnings: Warning[];
}

/** The package that a bundled file belongs to, if that is not the project itself. */
export type Owner =
  | { type: 'local'; folder: string; manifest: Manifest }
  | {
      type: 'library';
      dir: string;
      manifest: Manifest;
      /** The manifest of the installed package that the library's import resolves to. */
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
