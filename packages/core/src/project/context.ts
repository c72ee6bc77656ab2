import type { Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import type { Project } from './project.ts';

/** Makes temporary folders, which are removed when the build ends. */
export interface Scratch {
  /** Makes a new, empty, private folder inside `parent`, and sweeps `parent`. */
  folder(parent: string): string;
  /** Removes the temporary folders that killed builds left in `parent`. */
  sweep(parent: string): void;
}

/** The inputs that are shared by all steps that have effects. */
export interface Context {
  project: Project;
  settings: Settings;
  host: Host;
  scratch: Scratch;
  /** `undefined` if nothing can be cached. */
  cacheDir: string | undefined;
}
