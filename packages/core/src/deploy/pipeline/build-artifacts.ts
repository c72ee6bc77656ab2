import { trimCache } from '../../cache/cache.ts';
import { inParallel } from '../../control/in-parallel.ts';
import { findCrlfScriptWarnings } from '../../files/programs.ts';
import { findSecretFileWarnings, findWorkspaceSecretWarnings } from '../../files/secrets.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { findCollisionWarnings } from '../../model/name-collisions.ts';
import type { Plan } from '../../model/plan.ts';
import { isWanted } from '../../options/only.ts';
import type { LayerOptions } from '../../options/options.ts';
import { claimArtifacts } from '../../output/ownership/claim-artifacts.ts';
import {
  openArtifactWriter,
  type ArtifactWriter,
  type WrittenArtifact,
} from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { supplyModules } from '../node-modules/supply-modules.ts';
import type { FinishedArtifact } from '../report/left-behind/finished-artifact.ts';
import { openLeftBehindLog, type LeftBehindLog } from '../report/left-behind/log-line.ts';
import { checkPathExternals } from '../verify/checks/path-externals.ts';
import { verifyArtifact } from '../verify/verify.ts';
import { createJobs, type ArtifactJob } from './artifact-job.ts';
import { collectFiles, finalizeTree, type CollectedFiles } from './collect-files.ts';
import { planDestination } from './destination.ts';
import { openReport, type OpenReport } from './open-report.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

/** What the artifacts of one build share. */
interface Build {
  context: Context;
  /** Lays out one artifact's node_modules. */
  modulesOf: (job: ArtifactJob) => FileTree;
  /** The paths that this build writes to, which `include` must not pick up. */
  outputPaths: string[];
  scanner: Scanner;
  writer: ArtifactWriter;
  report: OpenReport | undefined;
  leftBehindLog: LeftBehindLog;
  onWritten: ((artifact: WrittenArtifact) => void) | undefined;
}

/** Collects, verifies and writes the prepared artifacts of a bundle that is on disk. */
export async function buildArtifacts(
  context: Context,
  bundle: Bundle,
  artifacts: PreparedArtifact[],
  scanner: Scanner,
  onWritten?: (artifact: WrittenArtifact) => void,
): Promise<void> {
  const { settings, cacheDir } = context;
  const { outDir, pathsInOutDir, absolutePaths } = planDestination(context, bundle, artifacts);
  const report = await openReport(context, absolutePaths);
  const removeStaleArtifacts =
    outDir === undefined
      ? undefined
      : claimArtifacts(context, outDir, bundle.dir, pathsInOutDir, bundle.entries);

  const jobs = createJobs(context, artifacts);
  const build: Build = {
    context,
    modulesOf: await supplyModules(jobs),
    outputPaths: [bundle.dir, ...absolutePaths, ...(cacheDir ? [cacheDir] : [])],
    scanner,
    writer: openArtifactWriter(context, outDir ?? bundle),
    report,
    leftBehindLog: openLeftBehindLog(context),
    onWritten,
  };
  try {
    if (settings.layer) await buildWithLayer(build, jobs, settings.layer);
    else await buildSeparately(build, jobs);
  } catch (error) {
    // On a full disk, saving the cache fails too. That must not hide the first error.
    await Promise.allSettled([closeBuild(build)]);
    throw error;
  }
  await closeBuild(build);

  build.leftBehindLog.write();
  report?.write();
  removeStaleArtifacts?.();
  if (cacheDir !== undefined) trimCache(cacheDir);
}

async function buildSeparately(build: Build, jobs: ArtifactJob[]): Promise<void> {
  const { concurrency } = build.context.settings;
  // With one more job than threads, the threads still have work while a job collects its files.
  const jobsAtOnce = concurrency === 1 ? 1 : concurrency + 1;
  await inParallel(jobs, jobsAtOnce, async (job) => {
    await verifyAndWrite(build, job, await collectJobFiles(build, job));
  });
}

/** A layer takes what the artifacts have in common, so all are collected before any is written. */
async function buildWithLayer(
  build: Build,
  jobs: ArtifactJob[],
  options: LayerOptions,
): Promise<void> {
  const { concurrency } = build.context.settings;
  const collectedJobs = await inParallel(jobs, concurrency, async (job) => ({
    job,
    collected: await collectJobFiles(build, job),
  }));

  const { takeLayer } = await import('../layer/take-layer.ts');
  const donors = collectedJobs.map(({ job: { plan, context, bundle }, collected }) => ({
    ...collected,
    plan,
    context,
    type: bundle.type,
    entries: bundle.entries,
  }));
  const layer = await takeLayer(build.context, donors, options);

  await inParallel(collectedJobs, concurrency, ({ job, collected }) =>
    verifyAndWrite(build, job, collected, layer.modules),
  );
  for (const warning of findSecretFileWarnings(
    build.context,
    layer.plan.name,
    layer.tree,
    layer.reasons,
  ))
    build.context.host.warn(warning);
  const layerFiles = {
    tree: layer.tree,
    reasons: layer.reasons,
    misses: [],
    unreached: [],
    leftBehind: [],
  };
  await writeIfWanted(build, build.context, layer.plan, layerFiles);
}

function collectJobFiles(build: Build, job: ArtifactJob): Promise<CollectedFiles> {
  return collectFiles(job, build.modulesOf(job), build.outputPaths, build.scanner);
}

async function verifyAndWrite(
  build: Build,
  job: ArtifactJob,
  collected: CollectedFiles,
  layerModules?: FileTree,
): Promise<void> {
  const { context, plan, bundle } = job;
  const tree = await finalizeTree(job, collected);
  checkPathExternals(context, bundle.entries, tree);
  const warnings = [
    ...findSecretFileWarnings(context, plan.name, tree, collected.reasons),
    ...findWorkspaceSecretWarnings(
      context,
      job.embedded,
      layerModules ? [tree, layerModules] : [tree],
    ),
  ];
  for (const warning of warnings) context.host.warn(warning);
  await verifyArtifact(context, plan, bundle, {
    files: tree,
    layer: layerModules,
    scanner: build.scanner,
    mayLoadGeneratedCode: job.comparison?.mayLoadGeneratedCode ?? false,
  });
  await writeIfWanted(build, context, plan, collected, { ...job, collected, layerModules });
}

async function writeIfWanted(
  build: Build,
  artifactContext: Context,
  plan: Plan,
  collected: CollectedFiles,
  finished?: FinishedArtifact,
): Promise<void> {
  if (!isWanted(build.context.settings.only, plan.name)) return;
  const { tree } = collected;
  warnOfTargetSystem(artifactContext, tree);
  const path = await build.writer.write(artifactContext, plan, tree);
  build.onWritten?.({ plan, path, tree });
  build.report?.add(plan, path, collected, finished);
  if (finished) build.leftBehindLog.add(finished);
}

/** Warns of files that are sound on this machine, and would not be on the target's system. */
function warnOfTargetSystem({ settings, host }: Context, tree: FileTree): void {
  const target = targetPlatformOf(settings);
  for (const warning of findCollisionWarnings(tree.keys(), target.os)) host.warn(warning);
  for (const warning of findCrlfScriptWarnings(tree, target)) host.warn(warning);
}

async function closeBuild({ writer, scanner }: Build): Promise<void> {
  await writer.close();
  scanner.save();
}
