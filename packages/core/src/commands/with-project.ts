import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { explainError, PackageSplitterError, type Warning } from '../errors/errors.ts';
import { createWarnOnce, type Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { ifPresent } from '../project/disk.ts';
import { readProject } from '../project/read-project.ts';

/** What a program passes beside the options. */
export interface Call {
  /**
   * The project's folder.
   * @default the working folder, or the nearest above it that has a package.json
   */
  dir?: string | undefined;
  /**
   * Takes each line of the log. `progress` begins a long step.
   * @default nothing is printed
   */
  onLog?: ((level: 'info' | 'progress' | 'warn', message: string) => void) | undefined;
}

type Opened = Pick<Context, 'project' | 'settings' | 'host'>;

/** Is the host where no bundler is: reads the project, and gathers the warnings that `work` gives. */
export async function withProject<Result>(
  { dir, onLog }: Call,
  settings: Settings,
  work: (opened: Opened, warnings: Warning[]) => Promise<Result>,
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

/** A search upwards from a mistyped folder would find some other package. */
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
