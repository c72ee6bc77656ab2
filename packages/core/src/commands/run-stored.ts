import { basename, dirname } from 'node:path';
import { withScratch } from '../cache/scratch.ts';
import { originOf, type Origin } from '../deploy/verify/run/origin.ts';
import type { RunRequest } from '../deploy/verify/run/run-commands.ts';
import type { Warning } from '../errors/errors.ts';
import { createWarnOnce, type Host } from '../model/host.ts';
import { describePlatform } from '../npm/platform.ts';
import { resolveSettings, type Settings } from '../options/settings.ts';
import { isWithin, readRealFolder } from '../project/disk.ts';
import { findNearestManifest, readProject } from '../project/read-project.ts';
import { isThisPlatform, targetPlatformOf } from '../project/this-platform.ts';
import type { CallOptions } from './with-project.ts';

interface StoredArtifact extends Pick<RunRequest, 'files' | 'layer' | 'tree'> {
  path: string;
}

/** Runs the commands of `verify --run`, if there are any, and gives the warnings. */
export async function runStored(
  artifact: StoredArtifact,
  settings: Settings,
  onLog: CallOptions['onLog'],
): Promise<Warning[]> {
  if (settings.runCommands.length === 0) return [];
  const { path } = artifact;
  const name = basename(path);
  const target = targetPlatformOf(settings);
  if (!isThisPlatform(target)) {
    const message = `${name} is for ${describePlatform(target)}, so it cannot be run here.`;
    return [{ code: 'NOT_LOADED', message }];
  }
  const warnings: Warning[] = [];
  const host: Host = {
    log: (message) => onLog?.('info', message),
    progress: (message) => onLog?.('progress', message),
    warn: createWarnOnce((_, warning) => warnings.push(warning)),
    watch: () => undefined,
  };
  const origin = await readOrigin(readRealFolder(path), host);
  const { runCommands } = await import('../deploy/verify/run/run-commands.ts');
  await withScratch((scratch) =>
    runCommands({
      ...artifact,
      scratch,
      settings,
      host,
      name,
      errorFile: path,
      externals: [],
      origin,
    }),
  );
  return warnings;
}

/** Reads the project of the working folder, if it has one other than the artifact itself. */
async function readOrigin(artifactPath: string, host: Host): Promise<Origin | undefined> {
  const manifestFile = findNearestManifest(process.cwd());
  if (manifestFile === undefined || isWithin(artifactPath, manifestFile)) return undefined;
  // The lockfile is of no use here, and one that is out of date should not stop the check.
  const settings = resolveSettings({ includeModules: false });
  const project = await readProject(dirname(manifestFile), settings, host);
  // A folder in the project may be a bundler's, whose code reaches the project's files with `..`.
  return originOf(project, isWithin(project.dir, artifactPath) ? artifactPath : project.dir);
}
