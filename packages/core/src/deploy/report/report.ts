import type { LeftBehind } from '../../model/left-behind.ts';
import type { FileReason, Reason } from '../../model/reasons.ts';
import type { Miss } from '../../trace/miss.ts';

// The page sees the core only through this file, as `@package-splitter/core/report`.
export type { FileReason, LeftBehind, Miss, Reason };

/** What `report.json` holds. Paths are inside the artifact, and sizes are uncompressed bytes. */
export interface Report {
  generator: 'package-splitter';
  version: 1;
  artifacts: ArtifactReport[];
}

export interface ArtifactReport {
  name: string;
  /** Where the artifact was written, relative to the project folder. */
  path: string;
  size: number;
  packages: PackageReport[];
  files: FileReport[];
  /** Packages that ship in more than one version. */
  duplicates: { name: string; versions: string[] }[];
  misses: Miss[];
  /** What the project has and the artifact lacks. Its paths start at the project folder. */
  leftBehind: LeftBehind[];
}

export interface PackageReport {
  /** The package's folder, such as `node_modules/a/node_modules/b`. */
  path: string;
  name: string;
  version: string;
  /** The size of its own files, without the packages nested in it. */
  size: number;
  /** The packages from a direct dependency down to this one, each as `name@version`. */
  chain: string[];
  /** Why the artifact has that direct dependency. */
  reasons: Reason[];
}

export interface FileReport extends FileReason {
  path: string;
  size: number;
}
