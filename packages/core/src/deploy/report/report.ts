import type { Reason } from '../../model/plan.ts';

/** What `report.json` holds. Paths are inside the artifact, and sizes are uncompressed bytes. */
export interface Report {
  generator: 'package-splitter';
  version: 1;
  artifacts: ArtifactReport[];
}

export interface ArtifactReport {
  name: string;
  /** Where it was written, from the project folder. */
  path: string;
  size: number;
  packages: PackageReport[];
  files: FileReport[];
  /** Packages that ship in more than one version. */
  duplicates: { name: string; versions: string[] }[];
  misses: Miss[];
}

export interface PackageReport {
  /** Its folder, such as `node_modules/a/node_modules/b`. */
  path: string;
  name: string;
  version: string;
  /** Of its own files, without the packages nested in it. */
  size: number;
  /** The packages that lead to it, as `name@version`, from a direct dependency down to itself. */
  chain: string[];
  /** Why the artifact has that direct dependency. */
  reasons: Reason[];
}

export interface FileReport extends FileReason {
  path: string;
  size: number;
}

export interface FileReason {
  reason:
    | 'bundle'
    | 'generated'
    | 'include'
    // Added by a script or a hook.
    | 'added'
    // Its package ships whole.
    | 'package'
    // The rest come from tracing, and have `from`.
    | 'import'
    | 'pattern'
    | 'asset'
    | 'string'
    | 'native'
    | 'manifest'
    | 'uncertain'
    | 'option';
  /** The file that first led to it. Following `from` gives its import chain. */
  from?: string | undefined;
  /** The request, or other text, that did so. */
  request?: string | undefined;
}

/** A load that tracing could not follow. */
export interface Miss {
  /** `dynamic`: what it loads cannot be worked out. `missing`: what it loads is not there. */
  type: 'dynamic' | 'missing';
  file: string;
  line: number;
  column: number;
  /** The code of a dynamic load, or the request of a missing one. */
  text: string;
}
