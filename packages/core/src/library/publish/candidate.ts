import type { Level } from './bump.ts';
import type { Changes } from './release.ts';

/** The version of each package, by its name. */
export type Versions = ReadonlyMap<string, string>;

/**
 * What choosing a version needs to know about a package. The two methods ask the registry or git,
 * so they are called only when the choice depends on their answer.
 */
export interface Candidate {
  name: string;
  /** The version in the package's manifest. */
  declaredVersion: string | undefined;
  /** The published version that the new release follows. */
  previousVersion: string | undefined;
  publishedVersions: readonly string[];
  /** The published versions and the unpublished ones, which no registry gives out again. */
  takenVersions: readonly string[];
  /** How the package differs from its published `version`, given its siblings' versions. */
  compareWith(version: string, siblingVersions: Versions): Promise<Changes>;
  /** The level that the package's commits since `previousVersion` ask for. */
  readCommitLevel(): Promise<Level>;
}
