import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dropExcluded, readIncluded } from '../../files/included-files.ts';
import { preparePrograms } from '../../files/programs.ts';
import { addFiles, checkTree, dropDanglingBins, type FileTree } from '../../model/file-tree.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { FileReason } from '../../model/reasons.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import type { Miss } from '../../trace/miss.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { ArtifactJob } from './artifact-job.ts';
import { removeForHost } from './remove-for-host.ts';
import { runArtifactScripts } from './run-artifact-scripts.ts';

export interface CollectedFiles {
  tree: FileTree;
  /** Why each file is there. A file in node_modules has a reason only if it was traced. */
  reasons: ReadonlyMap<string, FileReason>;
  /** The loads that tracing could not follow. */
  misses: Miss[];
  /** Files of `tree` that tracing found no use for. They stay until a layer has been chosen. */
  unreached: string[];
  /** What was skipped on the way to `tree`. */
  leftBehind: LeftBehind[];
}

/**
 * Collects an artifact's files, runs its scripts on them, and traces them if the settings say so.
 * `modules` is the artifact's node_modules, and the other files are added to that same tree.
 * `include` does not pick up anything in `outputPaths`.
 */
export async function collectFiles(
  job: ArtifactJob,
  modules: FileTree,
  outputPaths: string[],
  scanner: Scanner | undefined,
): Promise<CollectedFiles> {
  const { context, plan, bundle } = job;
  const { settings } = context;
  const leftBehind = [...(bundle.sources?.leftBehind ?? []), ...(bundle.leftBehind ?? [])];
  const reasons = addProjectFiles(modules, job, readIncluded(context, outputPaths, leftBehind));
  const hasScripts = Boolean(settings.packagerOptions.scripts?.length);
  const tree = hasScripts ? await runArtifactScripts(job, modules) : modules;
  preparePrograms(tree, context.project.manifest, targetPlatformOf(settings));
  for (const name of dropExcluded(tree, settings.exclude))
    leftBehind.push({ kind: 'file', name, reason: 'exclude matches it' });
  for (const name of await removeForHost(job, tree, scanner))
    leftBehind.push({ kind: 'file', name, reason: 'package.patterns remove it' });
  if (settings.modules !== 'trace' || !scanner)
    return { tree, reasons, misses: [], unreached: [], leftBehind };

  const { traceTree } = await import('../../trace/index.ts');
  const trace = await traceTree(context, plan, bundle.entries, tree, scanner);
  return {
    tree,
    reasons: new Map([...trace.reasons, ...reasons]),
    misses: trace.misses,
    unreached: [...tree.keys()].filter((path) => !trace.reasons.has(path)),
    leftBehind,
  };
}

/** Drops the files that tracing did not reach, and lets the `files` hook change what is left. */
export async function finalizeTree(
  { context, settings, plan, comparison }: ArtifactJob,
  { tree, unreached }: CollectedFiles,
): Promise<FileTree> {
  for (const path of unreached) tree.delete(path);
  dropDanglingBins(tree);
  await settings.hooks.files.promise(tree, plan);
  // A hook may add a folder as it lies on this machine's disk.
  if (settings.hooks.files.isUsed())
    preparePrograms(tree, context.project.manifest, targetPlatformOf(settings));
  checkTree(tree);
  if (comparison) {
    const { checkNeededFiles } = await import('../compare/index.ts');
    checkNeededFiles(context, plan.name, comparison, tree);
  }
  return tree;
}

/** Adds the bundled, generated and included files to `tree`, and gives the reason for each. */
function addProjectFiles(
  tree: FileTree,
  job: ArtifactJob,
  included: FileTree,
): Map<string, FileReason> {
  const reasons = new Map<string, FileReason>();
  function add(files: FileTree, reason: FileReason['reason'], origin: string): void {
    addFiles(tree, files, origin);
    for (const path of files.keys()) reasons.set(path, { reason });
  }

  add(readBundleFiles(job, included), 'bundle', "the bundler's");
  for (const [path, file] of job.addedFiles ?? []) {
    // A generated file, such as a patch, is the one that the artifact's install needs.
    if (!tree.has(path) && !job.files.has(path) && !included.has(path)) tree.set(path, file);
  }
  for (const [path, reason] of job.comparison?.reasons ?? []) reasons.set(path, reason);
  add(job.files, 'generated', 'the generated one');
  add(included, 'include', 'one from `include`');
  const hostFiles = [...(job.settings.hostRules?.files ?? [])].filter(([path]) => !tree.has(path));
  add(new Map(hostFiles), 'include', "the host's");
  return reasons;
}

function readBundleFiles({ bundle, files: generated }: ArtifactJob, included: FileTree): FileTree {
  const tree: FileTree = new Map();
  for (const path of bundle.files) {
    if (bundle.sources) {
      // The project's manifest, lockfile and patches give way to the generated ones.
      const isReplaced = generated.has(path) || included.has(path);
      const file = bundle.sources.tree.get(path);
      if (file && !isReplaced) tree.set(path, file);
    } else {
      // In watch mode, the bundler does not emit an unchanged file that an earlier build removed.
      const source = join(bundle.dir, path);
      if (existsSync(source)) tree.set(path, { source });
    }
  }
  return tree;
}
