import { resolve } from 'node:path';
import { trimCache } from '../../cache/cache.ts';
import { inParallel } from '../../control/in-parallel.ts';
import { secretFileWarnings } from '../../files/secrets.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { isWanted } from '../../options/only.ts';
import { claimArtifacts } from '../../output/ownership/out-dir.ts';
import {
  artifactPath,
  openArtifactWriter,
  type WrittenArtifact,
} from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { supplyModules } from '../node-modules/supply-modules.ts';
import type { ArtifactReport } from '../report/report.ts';
import { checkPathExternals } from '../verify/path-externals.ts';
import { verifyArtifact } from '../verify/verify.ts';
import { collectFiles, finalTree, type CollectedFiles } from './collect-files.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

type Job = PreparedArtifact & { context: Context };

/** Assembles, verifies and writes the artifacts of a bundle that is on disk. */
export async function buildArtifacts(
  shared: Context,
  bundle: Bundle,
  descriptions: PreparedArtifact[],
  scanner: Scanner | undefined,
  onWritten?: (artifact: WrittenArtifact) => void,
): Promise<void> {
  const { project, settings, cacheDir } = shared;
  const { layer, only, concurrency } = settings;
  const jobs = descriptions.map((one): Job => ({
    ...one,
    context: { ...shared, project: one.project, settings: one.settings },
  }));
  const outDir = settings.outDir === undefined ? undefined : resolve(project.dir, settings.outDir);
  const paths = [
    ...jobs.map((job) => ({ name: job.plan.name, own: job.settings })),
    ...(layer ? [{ name: layer.name, own: settings }] : []),
  ].flatMap(({ name, own }) => (isWanted(only, name) ? artifactPath(name, own) : []));
  const places = outDir === undefined ? [bundle.dir] : paths.map((path) => resolve(outDir, path));
  const reporter =
    settings.report === undefined
      ? undefined
      : { dir: resolve(project.dir, settings.report), ...(await import('../report/index.ts')) };
  reporter?.checkReportFolder(reporter.dir, places);
  const settle =
    outDir === undefined ? undefined : claimArtifacts(shared, outDir, bundle.dir, paths);
  const outputs = [bundle.dir, ...places, ...(cacheDir ? [cacheDir] : [])];

  const modulesOf = await supplyModules(jobs);
  const writer = openArtifactWriter(shared, outDir ?? bundle);
  const reports: ArtifactReport[] = [];
  const gather = (job: Job): Promise<CollectedFiles> =>
    collectFiles(job.context, job, modulesOf(job), outputs, scanner);
  async function deliver(context: Context, plan: Plan, assembled: CollectedFiles): Promise<void> {
    if (!isWanted(only, plan.name)) return;
    const { tree } = assembled;
    const path = await writer.write(context, plan, tree);
    onWritten?.({ plan, path, tree });
    if (reporter)
      reports.push(
        reporter.describeArtifact(plan, relativePath(project.dir, path), tree, assembled),
      );
  }
  async function finish(
    { context, plan, bundle: { entries } }: Job,
    assembled: CollectedFiles,
    layerTree?: FileTree,
  ): Promise<void> {
    const tree = await finalTree(context, plan, assembled);
    checkPathExternals(context, entries, tree);
    for (const warning of secretFileWarnings(plan.name, tree, assembled.reasons))
      context.host.warn(warning);
    await verifyArtifact(context, plan, entries, tree, layerTree);
    await deliver(context, plan, assembled);
  }

  async function close(): Promise<void> {
    await writer.close();
    scanner?.save();
  }

  try {
    if (layer) {
      const gathered = await inParallel(jobs, concurrency, async (job) => ({
        job,
        assembled: await gather(job),
      }));
      const { takeLayer } = await import('../layer/take-layer.ts');
      const donors = gathered.map(({ job: { bundle: own, plan, context }, assembled }) => ({
        ...own,
        ...assembled,
        plan,
        context,
      }));
      const { plan, modules, ...taken } = await takeLayer(shared, donors, layer);
      await inParallel(gathered, concurrency, ({ job, assembled }) =>
        finish(job, assembled, modules),
      );
      await deliver(shared, plan, { ...taken, misses: [], unreached: [] });
    } else {
      // One more than there are threads keeps those busy while a tree is being gathered.
      await inParallel(jobs, concurrency === 1 ? 1 : concurrency + 1, async (job) =>
        finish(job, await gather(job)),
      );
    }
  } catch (error) {
    // On a full disk, saving the cache fails too, and would hide what failed first.
    await Promise.allSettled([close()]);
    throw error;
  }
  await close();
  reporter?.writeReport(shared, reporter.dir, reports);
  settle?.();
  if (cacheDir !== undefined) trimCache(cacheDir);
}
