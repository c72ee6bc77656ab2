import type { Manifest } from '../npm/manifest.ts';
import type { FileTree } from './file-tree.ts';
import type { LeftBehind } from './left-behind.ts';
import type { FileReason } from './reasons.ts';

/** An import that the emitted code still makes at run time. */
export interface External {
  /** The specifier, as it stands in the emitted code. */
  request: string;
  /** The absolute path of the source file that makes the import. */
  importer: string | undefined;
  /** The import is inside a `try`, so the code expects that the module may be missing. */
  optional: boolean;
  /** The module is loaded by `import`, not by `require`. */
  esm: boolean;
  /** A framework's build wrote the import, and may rely on a package that is only hoisted. */
  isGenerated?: boolean;
}

export interface BundleEntry {
  name: string;
  /** The file to load. Like all bundle paths it is relative to `Bundle.dir`, with `/`. */
  file: string | undefined;
  /** Every emitted file that this entry can load or refer to. */
  files: string[];
  externals: External[];
  /** The packages that the bundler's target says the runtime supplies, such as `electron`. */
  provided?: string[];
  /** The scripts that the entry starts from. It is set only where no bundler ran. */
  roots?: string[];
  /** Why each of the app's files is needed. It is set only where no bundler ran. */
  reasons?: ReadonlyMap<string, FileReason>;
}

export type ModuleType = 'module' | 'commonjs';

/** What a bundler wrote to one folder. It is all that an adapter tells the core. */
export interface Bundle {
  dir: string;
  /** The module system of the emitted code. */
  type: ModuleType;
  entries: BundleEntry[];
  /** Every emitted file, also those that belong to no entry. */
  files: string[];
  /** The absolute paths of the source files that went into an emitted file. */
  origins?: (file: string) => string[];
  /** What the steps that made this bundle have skipped. */
  leftBehind?: LeftBehind[];
  /** Set only where no bundler ran. Then `dir` is the project's folder. */
  sources?: Sources;
}

export interface Sources {
  /** The file behind each path of the bundle. */
  tree: FileTree;
  /** The fields of the project's manifest that the artifact keeps. */
  fields: Manifest;
  /** The dependencies that ship whether or not the code is seen to import them. */
  declared: string[];
  /** All of `tree` ships, and not only what the entries name. */
  isWholePackage?: boolean;
  /** The files and folders of the project that were passed over in choosing `tree`. */
  leftBehind?: LeftBehind[];
}
