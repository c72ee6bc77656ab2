import { resolve } from 'node:path';
import { createJobs, type ArtifactJob } from '../deploy/pipeline/artifact-job.ts';
import { collectFiles } from '../deploy/pipeline/collect-files.ts';
import { withPreparedSources, type PreparedSources } from '../deploy/pipeline/pack-sources.ts';
import type { FinishedArtifact } from '../deploy/report/left-behind/finished-artifact.ts';
import type { Warning } from '../errors/errors.ts';
import { withoutCredentials } from '../errors/redact.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import type { Plan } from '../model/plan.ts';
import { isWanted } from '../options/only.ts';
import type { Settings } from '../options/settings.ts';
import { artifactPathOf } from '../output/write-artifact.ts';
import { withSources, type PackOptions } from './with-sources.ts';

export interface Analysis {
  version: 1;
  /**
   * Each plan, with the path that its artifact would get, the project's files in it, and what the
   * project has and the artifact would lack.
   */
  artifacts: (Plan & { path: string; files: string[]; leftBehind: LeftBehind[] })[];
  warnings: Warning[];
}

/** Says what `pack` would do. Nothing is installed or written. */
export function analyze(options: PackOptions = {}): Promise<Analysis> {
  return withSources({ ...options, cache: false }, (request, warnings) =>
    withPreparedSources(request, async (prepared) => ({
      version: 1,
      artifacts: await analyzeArtifacts(prepared, options.cache ?? true),
      warnings,
    })),
  );
}

async function analyzeArtifacts(
  { context, artifacts }: PreparedSources,
  cache: Settings['cache'],
): Promise<Analysis['artifacts']> {
  const { createLeftBehindLister } =
    await import('../deploy/report/left-behind/list-left-behind.ts');
  // The cache is not used here, but its folder is still ours and no part of the project.
  const listLeftBehind = createLeftBehindLister({
    ...context,
    settings: { ...context.settings, cache },
  });
  const analyzed: Analysis['artifacts'] = [];
  for (const job of createJobs(context, artifacts)) {
    const { plan, bundle, settings } = job;
    if (!isWanted(context.settings.only, plan.name)) continue;
    const pathInOutDir = artifactPathOf(plan.name, settings);
    const path = resolve(context.project.dir, settings.outDir ?? '.', pathInOutDir);
    analyzed.push({
      ...withoutCredentials(plan),
      path,
      files: [...new Set([...bundle.files, ...(job.addedFiles?.keys() ?? [])])].toSorted(),
      leftBehind: listLeftBehind(await forecastArtifact(job, path)),
    });
  }
  return analyzed;
}

/** Collects an artifact's own files as a build would, but with no packages, scripts or tracing. */
async function forecastArtifact(job: ArtifactJob, path: string): Promise<FinishedArtifact> {
  const packagerOptions = { ...job.settings.packagerOptions, scripts: [] };
  const settings: Settings = { ...job.settings, modules: 'none', packagerOptions };
  const dryJob = { ...job, settings, context: { ...job.context, settings } };
  const collected = await collectFiles(dryJob, new Map(), [path], undefined);
  return { ...job, collected, isForecast: true };
}
