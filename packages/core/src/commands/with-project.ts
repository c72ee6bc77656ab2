import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { explainError, PackageSplitterError, type Warning } from '../errors/errors.ts';
import { createWarnOnce, type Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { ifPresent } from '../project/disk.ts';
import { readProject } from '../project/read-project.ts';

/** The options of an API call that have no place in a config file. */
export interface CallOptions {
  /**
   * The project's folder.
   * @default the working folder, or the nearest above it that has a package.json
   */
  dir?: string | undefined;
  /**
   * Receives each line of the log. A `progress` line announces a long step.
   * @default nothing is printed
   */
  onLog?: ((level: 'info' | 'progress' | 'warn', message: string) => void) | undefined;
}

type OpenedProject = Pick<Context, 'project' | 'settings' | 'host'>;

/**
 * Runs `work` for the CLI and the API. It reads the project, and supplies a Host that adds each
 * warning to the list that `work` is given.
 */
export async function withProject<Result>(
  { dir, onLog }: CallOptions,
  settings: Settings,
  work: (opened: OpenedProject, warnings: Warning[]) => Promise<Result>,
): Promise<Result> {
  const warnings: Warning[] = [];
  const host: Host = {
    log: (message) => onLog?.('info', message),
    progress: (message) => onLog?.('progress', message),
    warn: createWarnOnce((text, warning) => {
      warnings.push(warning);
      onLog?.('warn', text);
    }),
    watch: () => undefined,
  };
  try {
    if (dir !== undefined) checkFolder(resolve(dir), settings);
    const project = await readProject(resolve(dir ?? '.'), settings, host);
    return await work({ project, settings, host }, warnings);
  } catch (error) {
    throw explainError(error);
  }
}

/** Refuses a mistyped `dir`, from which the search for a package.json could find another one. */
function checkFolder(dir: string, { packagePath }: Settings): void {
  const hint = "Name the folder that holds the package's package.json.";
  if (!ifPresent(() => statSync(dir))?.isDirectory())
    throw new PackageSplitterError('FILE_NOT_FOUND', 'There is no such folder.', {
      file: dir,
      hint,
    });
  if (packagePath === undefined && !existsSync(join(dir, 'package.json')))
    throw new PackageSplitterError('MANIFEST_NOT_FOUND', 'This folder has no package.json.', {
      file: dir,
      hint,
    });
}
