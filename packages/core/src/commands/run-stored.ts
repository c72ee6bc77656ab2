import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withScratch } from '../cache/scratch.ts';
import { originOf, type Origin } from '../deploy/verify/run/origin.ts';
import type { RunRequest } from '../deploy/verify/run/run-commands.ts';
import { runsHere } from '../deploy/verify/run/runs-here.ts';
import type { Warning } from '../errors/errors.ts';
import { readContent } from '../files/file-content.ts';
import { createWarnOnce, type Host } from '../model/host.ts';
import { describePlatform } from '../npm/platform.ts';
import { resolveSettings, type Settings } from '../options/settings.ts';
import { ifPresent, isWithin, readRealFolder } from '../project/disk.ts';
import { findNearestManifest, readProject } from '../project/read-project.ts';
import { targetPlatformOf } from '../project/this-platform.ts';
import type { CallOptions } from './with-project.ts';

export interface StoredArtifact extends Pick<RunRequest, 'files' | 'layer' | 'tree'> {
  path: string;
  entries: string[];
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
  if (!runsHere(artifact.tree, settings)) {
    const platform = describePlatform(targetPlatformOf(settings));
    const message = `${name} is for ${platform}, so it cannot be run here.`;
    return [{ code: 'NOT_LOADED', message }];
  }
  const warnings: Warning[] = [];
  const host: Host = {
    log: (message) => onLog?.('info', message),
    progress: (message) => onLog?.('progress', message),
    warn: createWarnOnce((_, warning) => warnings.push(warning)),
    watch: () => undefined,
  };
  const origin = await readOrigin(artifact, host);
  host.log(
    origin
      ? `comparing the run with the project in ${origin.dir}`
      : 'no project is here to compare the run with, so the commands only have to pass',
  );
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

async function readOrigin(artifact: StoredArtifact, host: Host): Promise<Origin | undefined> {
  const artifactPath = readRealFolder(artifact.path);
  const dir = findProjectDir(artifactPath);
  if (dir === undefined) return undefined;
  // The lockfile is of no use here, and one that is out of date should not stop the check.
  const project = await readProject(dir, resolveSettings({ includeModules: false }), host);
  // A folder in the project may be a bundler's, whose code reaches the project's files with `..`.
  const isBundlersFolder = isWithin(project.dir, artifactPath) && !isCopyOf(project.dir, artifact);
  return originOf(project, isBundlersFolder ? artifactPath : project.dir);
}

/** The working folder's project, unless the artifact lies in one of the packages below that. */
function findProjectDir(artifactPath: string): string | undefined {
  const [ofWorkingFolder, ofArtifact] = [process.cwd(), dirname(artifactPath)]
    .map((start) => findNearestManifest(start))
    .map((file) =>
      file === undefined || isWithin(artifactPath, file) ? undefined : dirname(file),
    );
  if (ofWorkingFolder === undefined) return ofArtifact;
  return ofArtifact && isWithin(ofWorkingFolder, ofArtifact) ? ofArtifact : ofWorkingFolder;
}

/** Whether an entry is the project's own file, at the path that it has there. */
function isCopyOf(projectDir: string, { entries, files }: StoredArtifact): boolean {
  return entries.some((entry) => {
    const file = files.get(entry);
    const original = ifPresent(() => readFileSync(join(projectDir, entry)));
    return file !== undefined && !('link' in file) && original?.equals(readContent(file)) === true;
  });
}
