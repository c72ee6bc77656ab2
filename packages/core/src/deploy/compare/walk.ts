// The state of the walk that compares one artifact with its project.
import type { IgnoreFinder } from '../../files/git-ignore.ts';
import type { Bundle, External } from '../../model/bundle.ts';
import type { ArtifactFile } from '../../model/file-tree.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { FileReason } from '../../model/reasons.ts';
import type { Context } from '../../project/context.ts';
import type { Miss } from '../../trace/miss.ts';
import type { PackageNames, Scanner } from '../../trace/scan/scanner.ts';
import type { Load, PathUse, Position } from '../../trace/scan/script-scan.ts';
import type { InstalledCode } from './installed-code.ts';
import { LIKELIHOOD } from './likelihood.ts';
import type { Home, Place } from './place.ts';
import type { ProjectDisk } from './project-disk.ts';

/** A script of the user's own that ships. */
export interface Script {
  home: Home;
  /** Its path in the home's shipped folder. */
  path: string;
  file: Exclude<ArtifactFile, { link: string }>;
  /** Its real path in the project. */
  location: string;
  likelihood: number;
  /** A bundler wrote it. */
  isEmitted: boolean;
}

/** Where in the code something is named. */
export interface Site extends Position {
  /** The script, as options name it: `./src/a.js`, or `name/file.js` in a package. */
  file: string;
  /** The package that holds the script, or `undefined` for the app. */
  packageName: string | undefined;
  /** The request or path, as the code has it. */
  text: string;
}

/** One load, read or spawn. */
export interface Reference extends Site {
  use: PathUse['use'] | 'load';
  likelihood: number;
  /** The path starts at the working folder, and not at the script. */
  isFromWorkingFolder: boolean;
  /** The script's real path in the project. */
  scriptLocation: string;
  /** The reason that a file gets for shipping. */
  why: FileReason;
}

/** A reference that leads to something in the project, and to something else in the artifact. */
export interface Gap {
  reference: Reference;
  cause:
    | 'outside'
    | 'output'
    | 'uncompiled'
    | 'link'
    | 'ignored'
    | 'secret'
    | 'taken'
    | 'bundled'
    | 'excluded'
    | 'dropped'
    | 'case';
  /** What it leads to in the project, as an absolute path. */
  location: string;
  isFolder?: boolean;
}

/** A package's load of another package that it does not bring along. */
export interface BorrowedPackage {
  reference: Reference;
  name: string;
  /** The load fails softly unless start-up makes it, as for an optional peer. */
  isExpectedToFail: boolean;
}

/** A file that the code names exactly, and that the finished artifact therefore has to hold. */
export interface NeededFile {
  reference: Reference;
  /** Its real path in the project. */
  location: string;
  /** Its path in the artifact, or in its package. */
  path: string;
  /** The real folder of its package, or `undefined` for a file of the app. */
  packageDir: string | undefined;
}

/** What all the walks in one project share. */
export interface ProjectView {
  disk: ProjectDisk;
  scanner: Scanner;
  /** The top of the git repository, or else of the workspace. */
  repositoryDir: string;
  findIgnored: IgnoreFinder;
  /** The files that git tracks although a rule ignores them, and the folders above them. */
  committedIgnoredPaths(): ReadonlySet<string>;
  installedCode: InstalledCode;
  /** The names of the project's production dependencies. */
  dependencyNames: ReadonlySet<string>;
  /** Those names, for a scan of the app's code. */
  appNames: PackageNames;
  /** The text of a file that went into a bundle, or `''` if it is not on the disk. */
  readSource(file: string): string;
  /** The absolute paths of what our earlier builds wrote, also in this bundler's folder. */
  ownOutputsFor(outputDir: string): ReadonlySet<string>;
}

/** What a walk has found out about one artifact. */
export interface Findings {
  reasons: Map<string, FileReason>;
  gaps: Gap[];
  borrowedPackages: BorrowedPackage[];
  neededFiles: NeededFile[];
  /** The app's loads that cannot be worked out, or that lead to nothing in the project either. */
  misses: Miss[];
  leftBehind: LeftBehind[];
  /** The app's code loads or reads its own package.json. */
  readsManifest: boolean;
  /** The references that hand on the app's top folder, from which any file could be reached. */
  openTops: Reference[];
  /** The references of a bundle to that folder, which in the artifact lead to the one above. */
  movedTops: Gap[];
  /** Some path with an unknown start fits a file below the app's top folder. */
  hasPathFromTop: boolean;
  /** Code loads from a folder such as `.prisma`, or lies in a package that the project lacks. */
  mayLoadGeneratedCode: boolean;
}

export interface Walk extends ProjectView {
  context: Context;
  bundle: Bundle;
  /** The real path of the bundle's folder. */
  outputDir: string;
  /** How the app's files are chosen: by entries, as a whole package, or by a bundler. */
  mode: 'entries' | 'package' | 'bundler';
  app: Home;
  /** The paths of the files that a bundler wrote. */
  emittedFiles: ReadonlySet<string>;
  /** Those, and the paths that `include` or the host fills. */
  placedFiles: ReadonlySet<string>;
  /** The same, by the form in which a disk that ignores case compares them. */
  placedSpellings(): ReadonlyMap<string, string[]>;
  /** The absolute paths of the source files in the bundle. */
  bundledSources(): ReadonlySet<string>;
  /** The workspace packages that have been entered, by folder. */
  localHomes: Map<string, Home | undefined>;
  /** The absolute paths of what Package Splitter itself has written. */
  ownOutputs: ReadonlySet<string>;
  /** The git-ignored folders that hold code which is loaded, and so are builds. */
  buildFolders: Set<string>;
  /** The real paths of the scripts that list a folder in which there are other scripts. */
  listingScripts: Set<string>;
  /** The ignored files that a folder or pattern has passed over. Their folder may prove a build. */
  passedOver: { place: Place; reference: Reference; isAlone: boolean }[];
  findings: Findings;

  // The rest starts anew for each entry.
  /** The imports of packages that the entry makes. */
  externals: External[];
  /** The scripts that the entry starts from, where no bundler ran. */
  roots: string[];
  /** The app's loads that cannot be worked out. They are judged once the entry's walk is over. */
  unknownLoads: { script: Script; load: Load; reference: Reference }[];
  /** The packages that the runtime supplies. */
  provided: ReadonlySet<string>;
  /** The highest likelihood with which each script has been queued. */
  likelihoods: Map<string, number>;
  /** The steps that are still to be taken. */
  queue: (() => Promise<void> | void)[];

  // These are passed in, because following and shipping call each other.
  followScript(walk: Walk, script: Script): Promise<void>;
  followText(walk: Walk, place: Place): void;
  enterPackage(
    walk: Walk,
    from: string,
    load: Pick<Load, 'pattern' | 'by'>,
    reference: Reference,
  ): void;
}

/** Whether `key` is new to this entry, or is now more likely than it was. Notes it if so. */
export function isMoreLikely(walk: Walk, key: string, likelihood: number): boolean {
  if ((walk.likelihoods.get(key) ?? -1) >= likelihood) return false;
  walk.likelihoods.set(key, likelihood);
  return true;
}

export function queueScript(walk: Walk, script: Script): void {
  if (isMoreLikely(walk, `${script.home.dir}\0${script.path}`, script.likelihood))
    walk.queue.push(() => walk.followScript(walk, script));
}

export function queueText(walk: Walk, place: Place): void {
  if (isMoreLikely(walk, place.location, LIKELIHOOD.guessed))
    walk.queue.push(() => walk.followText(walk, place));
}

export function withLikelihood(reference: Reference, highest: number): Reference {
  return reference.likelihood <= highest ? reference : { ...reference, likelihood: highest };
}
