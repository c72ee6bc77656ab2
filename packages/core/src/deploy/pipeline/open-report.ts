import { resolve } from 'node:path';
import type { Plan } from '../../model/plan.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import type { FinishedArtifact } from '../report/left-behind/finished-artifact.ts';
import type { ArtifactReport } from '../report/report.ts';
import type { CollectedFiles } from './collect-files.ts';

/** The report of a build, which gains an entry for each artifact that is written. */
export interface OpenReport {
  /** A layer has no `finished`, because it is not meant to hold the project. */
  add(plan: Plan, path: string, collected: CollectedFiles, finished?: FinishedArtifact): void;
  write(): void;
}

/**
 * Starts the report, or gives `undefined` if the settings ask for none. It fails at once if the
 * report's folder clashes with one of `artifactPaths`, so that no work is wasted.
 */
export async function openReport(
  context: Context,
  artifactPaths: string[],
): Promise<OpenReport | undefined> {
  const { project, settings } = context;
  if (settings.report === undefined) return undefined;
  const dir = resolve(project.dir, settings.report);
  const { checkReportFolder, createLeftBehindLister, describeArtifact, writeReport } =
    await import('../report/index.ts');
  checkReportFolder(dir, artifactPaths);

  const artifacts: ArtifactReport[] = [];
  const listLeftBehind = createLeftBehindLister(context);
  return {
    add(plan, artifactPath, collected, finished) {
      const path = relativePath(project.dir, artifactPath);
      const leftBehind = finished ? listLeftBehind(finished) : [];
      artifacts.push(describeArtifact(plan, path, collected.tree, collected, leftBehind));
    },
    write: () => writeReport(context, dir, artifacts),
  };
}
