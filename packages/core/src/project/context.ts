import type { Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import type { Project } from './project.ts';

/** Temporary folders that last until the build ends. */
export interface Scratch {
  /** A new, empty, private folder inside `parent`. */
  folder(parent: string): string;
  /** Removes the temporary folders that killed builds left in `parent`, as `folder` also does. */
  sweep(parent: string): void;
}

/** What every step that has effects is given. */
export interface Context {
  project: Project;
  settings: Settings;
  host: Host;
  scratch: Scratch;
  /** `undefined` where nothing can be cached. */
  cacheDir: string | undefined;
}
