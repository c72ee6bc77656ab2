import type { InstallFiles } from '../lockfile/lockfile.ts';
import type { Platform } from '../npm/platform.ts';
import type { PackagerOptions } from '../options/packager-options.ts';
import type { Project } from '../project/project.ts';

export interface Command {
  file: string;
  args: string[];
  /** What messages call the command, if its file and arguments would tell the user little. */
  label?: string;
}

export interface InstallRequest {
  project: Project;
  installFiles: InstallFiles;
  options: Readonly<PackagerOptions>;
  /** The manager must not change the lockfile. */
  frozen: boolean;
  /** The platform to install for. `undefined` if that is this machine's. */
  foreignPlatform: Platform | undefined;
}

/** Describes how to make one package manager install an artifact. */
export interface Driver {
  /** The name of the manager's program. */
  name: string;
  /** Reads the project's registry and network settings, as files for the folder of the install. */
  config(request: InstallRequest): Map<string, string>;
  /** Returns the fields that the manifest needs for this install only. */
  manifest?(request: InstallRequest): Record<string, unknown>;
  /** Returns the commands to run, in order, in the folder of the install. */
  commands(request: InstallRequest): Command[];
}

/** Names a platform for npm and Bun, with flags such as `--cpu=arm64`. */
export function toPlatformFlags(platform: Platform | undefined): string[] {
  if (!platform) return [];
  return Object.entries(platform).flatMap(([field, name]) => flagsIf(name, `--${field}=${name}`));
}

/**
 * Names a platform for pnpm and Yarn, with their `supportedArchitectures` setting. This machine's
 * packages are installed too, because install scripts may need them.
 */
export function toPlatformSettings(platform: Platform | undefined): Record<string, unknown> {
  if (!platform) return {};
  const namesByField = Object.entries(platform).map(([field, name]) => [
    field,
    name === undefined ? ['current'] : ['current', name],
  ]);
  return { supportedArchitectures: Object.fromEntries(namesByField) };
}

/** Whether the user's own arguments leave optional dependencies out, in any manager's spelling. */
export function omitsOptional({ args = [] }: Readonly<PackagerOptions>): boolean {
  return /--(?:omit[= ]|no-|ignore-)optional/.test(args.join(' '));
}

/** Returns `flags` if `condition` is truthy, and none otherwise, to spread into arguments. */
export function flagsIf(condition: unknown, ...flags: string[]): string[] {
  return condition ? flags : [];
}
