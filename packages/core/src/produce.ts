import { resolve } from 'node:path';
import { assemble } from './assemble.ts';
import { artifactPath, openCourier } from './deliver.ts';
import type { Description } from './describe.ts';
import type { Bundle } from './model/bundle.ts';
import { inParallel } from './model/concurrency.ts';
import type { Context } from './model/context.ts';
import { checkTree, type FileTree } from './model/file-tree.ts';
import { label } from './model/graph.ts';
import type { LayerOptions } from './model/options.ts';
import type { Plan } from './model/plan.ts';
import { supplyModules } from './modules/supply-modules.ts';
import { trimCache } from './output/cache.ts';
import { claimArtifacts } from './output/out-dir.ts';
import { packagesInTree } from './output/packages-in-tree.ts';
import { checkPathExternals } from './output/path-externals.ts';
import { verifyArtifact } from './verify/verify.ts';

type Job = Description & { context: Context };

const LAYER_ROOT = 'nodejs/';

/** Assembles, verifies and writes the artifacts of a bundle that is on disk. */
export async function produce(
  shared: Context,
  bundle: Bundle,
  descriptions: Description[],
): Promise<void> {
  const { project, settings, cacheDir } = shared;
  const { layer, concurrency } = settings;
  const jobs = descriptions.map((one): Job => ({
    ...one,
    context: { ...shared, project: one.project, settings: one.settings },
  }));
  const outDir = settings.outDir === undefined ? undefined : resolve(project.dir, settings.outDir);
  const paths = [
    ...jobs.map((job) => artifactPath(job.plan.name, job.settings)),
    ...(layer ? [artifactPath(layer.name, settings)] : []),
  ];
  const removeStale =
    outDir === undefined ? undefined : claimArtifacts(shared, outDir, bundle.dir, paths);
  const outputs = [
    bundle.dir,
    ...paths.flatMap((path) => (outDir === undefined ? [] : resolve(outDir, path))),
    ...(cacheDir ? [cacheDir] : []),
  ];

  const modulesOf = await supplyModules(jobs);
  const courier = openCourier(shared, bundle, outDir);
  const gather = (job: Job): Promise<FileTree> =>
    assemble(job.context, job, modulesOf(job), outputs);
  async function finish(
    { context, plan, bundle: { entries } }: Job,
    tree: FileTree,
    layerTree?: FileTree,
  ): Promise<void> {
    await context.settings.hooks.files.promise(tree, plan);
    checkTree(tree);
    checkPathExternals(context, entries, tree);
    await verifyArtifact(context, plan, entries, tree, layerTree);
    await courier.deliver(context, plan, tree);
  }

  try {
    if (layer) {
      const gathered = await inParallel(jobs, concurrency, async (job) => ({
        job,
        tree: await gather(job),
      }));
      const { plan, files, modules } = await takeLayer(shared, gathered, layer);
      await inParallel(gathered, concurrency, ({ job, tree }) => finish(job, tree, modules));
      await courier.deliver(shared, plan, files);
    } else {
      // One more than there are threads keeps those busy while a tree is being gathered.
      await inParallel(jobs, concurrency === 1 ? 1 : concurrency + 1, async (job) =>
        finish(job, await gather(job)),
      );
    }
  } finally {
    await courier.close();
  }
  removeStale?.();
  if (cacheDir !== undefined) trimCache(cacheDir);
}

async function takeLayer(
  shared: Context,
  gathered: { job: Job; tree: FileTree }[],
  options: LayerOptions,
) {
  const { splitLayer } = await import('./layer/split-layer.ts');
  const donors = gathered.map(({ job: { plan, context, bundle }, tree }) => ({
    ...bundle,
    name: plan.name,
    context,
    tree,
  }));
  const moved = await splitLayer(donors, options);
  const labels = new Set(
    [...packagesInTree(moved).values()].map(({ name, version }) => `${name}@${version}`),
  );
  const packages = gathered.flatMap(({ job }) =>
    job.plan.packages.filter((pkg) => labels.delete(label(pkg))),
  );
  const plan: Plan = {
    name: options.name,
    entries: [],
    manifest: {},
    dependencies: [],
    packages,
    warnings: [],
  };
  const files: FileTree = new Map([...moved].map(([path, file]) => [LAYER_ROOT + path, file]));
  // Lambda refuses an empty zip.
  if (files.size === 0) files.set(`${LAYER_ROOT}package.json`, { content: '{}\n' });
  await shared.settings.hooks.files.promise(files, plan);
  checkTree(files);
  const modules: FileTree = new Map(
    [...files].map(([path, file]) => [path.replace(LAYER_ROOT, ''), file]),
  );
  return { plan, files, modules };
}
