import type { Manifest } from '../../../npm/manifest.ts';
import type { Settings } from '../../../options/settings.ts';
import type { Root } from './roots.ts';

/** A package to make, however the user described it. Paths are those of the `Codebase`. */
export interface Definition {
  name: string;
  roots: Root[];
  /** The scripts and declarations of each subpath, from every build. */
  entries: Map<string, string[]>;
  /** The script of each program, by the program's name. */
  bin: Record<string, string>;
  /** A workspace package keeps its layout, and so can keep its `exports` too. */
  keptExports?: unknown;
  /** The files that `fields` or `keptExports` name. Like the entries, they are starting points. */
  namedFiles: string[];
  /** The fields that the generated manifest starts from. */
  fields: Manifest;
  dependsOn: readonly string[];
  peers: readonly string[];
  /**
   * The folders and files that belong to the package, whoever imports them. If there are none, the
   * package owns the files that its entries reach.
   */
  ownedPaths: string[];
  /** The package's source folder. A package from the `packages` list has none. */
  folder: string | undefined;
  /** Where to look for declared dependencies, the README and the licence, nearest first. */
  lookupFolders: string[];
  include: Settings['include'];
  manifestEdits: Settings['manifestEdits'];
}

/** The files through which a package is imported or run. */
export type EntryPoints = Pick<Definition, 'entries' | 'bin'>;
