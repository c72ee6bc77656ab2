import type { Load } from '../../../trace/scan/script-scan.ts';
import type { Definition } from '../define/definition.ts';
import type { Link } from './links.ts';

/** The files that one package holds, and what it needs from and gives to its siblings. */
export interface Assignment {
  pkg: Definition;
  files: Map<string, AssignedFile>;
  /** The files of each subpath: the package's entries, and the files that its siblings import. */
  exported: Map<string, string[]>;
  /**
   * The siblings that the package needs, each with the first file that imports it. A sibling that
   * is only listed in `dependsOn` or `peers` has no such file.
   */
  siblingImporters: Map<string, string | undefined>;
}

export interface AssignedFile {
  /** Each load that the file makes, and where it leads. */
  links: LinkedLoad[];
  /**
   * The files that it reads, or loads by a computed path. They have to keep their place relative to
   * this file, unless the code spells their path out so that it can be rewritten.
   */
  locatedFiles: string[];
  /**
   * The other files in the folders that it reads. They are copied as they are, and not followed.
   */
  dataFiles: string[];
  /** The modules that a computed load may mean, although their names suggest that it does not. */
  doubtfulModules: string[];
}

export interface LinkedLoad {
  load: Load;
  link: Link;
}

/** The assignment of a package before any file has been followed. */
export function createAssignment(pkg: Definition): Assignment {
  return {
    pkg,
    files: new Map(),
    exported: new Map(pkg.entries),
    siblingImporters: new Map(listedSiblingsOf(pkg).map((name) => [name, undefined])),
  };
}

export function listedSiblingsOf({ dependsOn, peers }: Definition): string[] {
  return [...dependsOn, ...peers];
}

/** The files from which all the others of a package are reached. */
export function startFilesOf({ pkg, exported }: Assignment): string[] {
  return [...[...exported.values()].flat(), ...Object.values(pkg.bin), ...pkg.namedFiles];
}
