import type { Deployment } from '../model/lockfile.ts';
import type { PackagerOptions } from '../model/options.ts';
import type { Project } from '../model/project.ts';

export interface Command {
  file: string;
  args: string[];
}

export interface InstallRequest {
  project: Project;
  deployment: Deployment;
  options: Readonly<PackagerOptions>;
  /** The manager must not change the lockfile. */
  frozen: boolean;
}

/** How to make one package manager install an artifact. */
export interface Driver {
  /** The program's name. */
  name: string;
  /** The project's registry and network settings, as files for the folder of the install. */
  config(request: InstallRequest): Map<string, string>;
  /** Run in order, in that folder. */
  commands(request: InstallRequest): Command[];
}

/** Whether the user's own arguments leave optional dependencies out. */
export function omitsOptional({ args = [] }: Readonly<PackagerOptions>): boolean {
  return /--(?:omit[= ]|no-|ignore-)optional/.test(args.join(' '));
}

/** `flags` where `condition` holds. For spreading. */
export function when(condition: unknown, ...flags: string[]): string[] {
  return condition ? flags : [];
}
