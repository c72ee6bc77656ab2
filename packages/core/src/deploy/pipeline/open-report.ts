import { resolve } from 'node:path';
import type { Plan } from '../../model/plan.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import type { ArtifactReport } from '../report/report.ts';
import type { CollectedFiles } from './collect-files.ts';

/** The report of a build, which gains an entry for each artifact that is written. */
export interface OpenReport {
  add(plan: Plan, artifactPath: string, collected: CollectedFiles): void;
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
  const { checkReportFolder, describeArtifact, writeReport } = await import('../report/index.ts');
  checkReportFolder(dir, artifactPaths);

  const artifacts: ArtifactReport[] = [];
  return {
    add(plan, artifactPath, collected) {
      const path = relativePath(project.dir, artifactPath);
      artifacts.push(describeArtifact(plan, path, collected.tree, collected));
    },
    write: () => writeReport(context, dir, artifacts),
  };
}
