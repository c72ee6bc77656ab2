import type { InstallFiles } from '../lockfile/lockfile.ts';
import type { Platform } from '../npm/platform.ts';
import type { PackagerOptions } from '../options/options.ts';
import type { Context } from '../project/context.ts';
import { isUnlocked, type Project } from '../project/project.ts';
import { isThisPlatform, targetPlatform } from '../project/this-platform.ts';

export interface Command {
  file: string;
  args: string[];
  /** How messages show it, where the command itself would say little. */
  label?: string;
}

export interface InstallRequest {
  project: Project;
  installFiles: InstallFiles;
  options: Readonly<PackagerOptions>;
  /** The manager must not change the lockfile. */
  frozen: boolean;
  /** The platform to install for, where that is not this machine. */
  foreign: Platform | undefined;
}

/** How to make one package manager install an artifact. */
export interface Driver {
  /** The program's name. */
  name: string;
  /** The project's registry and network settings, as files for the folder of the install. */
  config(request: InstallRequest): Map<string, string>;
  /** Fields that the manifest needs for this install only. */
  manifest?(request: InstallRequest): Record<string, unknown>;
  /** Run in order, in that folder. */
  commands(request: InstallRequest): Command[];
}

export function installRequest(
  { project, settings }: Context,
  installFiles: InstallFiles,
): InstallRequest {
  const target = targetPlatform(settings);
  const foreign = isThisPlatform(target) ? undefined : target;
  return {
    project,
    installFiles,
    options: settings.packagerOptions,
    frozen: !isUnlocked(project, settings),
    foreign,
  };
}

/** npm's and Bun's way to name a platform. */
export function platformFlags(platform: Platform | undefined): string[] {
  return Object.entries(platform ?? {}).flatMap(([field, value]) =>
    value ? `--${field}=${value}` : [],
  );
}

/** pnpm's and Yarn's. This machine's packages come too, since install scripts may need them. */
export function supportedArchitectures(platform: Platform | undefined): Record<string, unknown> {
  const lists = Object.entries(platform ?? {}).map(([field, value]) => [
    field,
    ['current', value ?? []].flat(),
  ]);
  return platform ? { supportedArchitectures: Object.fromEntries(lists) } : {};
}

/** Whether the user's own arguments leave optional dependencies out. */
export function omitsOptional({ args = [] }: Readonly<PackagerOptions>): boolean {
  return /--(?:omit[= ]|no-|ignore-)optional/.test(args.join(' '));
}

/** `flags` where `condition` holds. For spreading. */
export function when(condition: unknown, ...flags: string[]): string[] {
  return condition ? flags : [];
}
