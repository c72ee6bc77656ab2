// A host's patterns, such as `!**/doc/**`, are written to save space. They must not take code away.
import type { FileTree } from '../../model/file-tree.ts';
import type { Removal } from '../../model/host-rules.ts';
import type { FileReason } from '../../model/reasons.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { ArtifactJob } from './artifact-job.ts';

/** Removing only such files is not worth a trace. The walk has still seen any load of them. */
const FOR_PEOPLE_AND_TOOLS =
  /\.(?:map|d\.[cm]?ts)$|\/(?:readme|changelog|history|licen[cs]e)(?:\.(?:md|txt))?$/i;
const LOADABLE = /\.(?:[cm]?js|json)$/;

/** Removes what the host's rules ask for and the code can do without. Gives the removed paths. */
export async function removeForHost(
  job: ArtifactJob,
  tree: FileTree,
  scanner: Scanner | undefined,
): Promise<string[]> {
  const removalOf = job.settings.hostRules?.removalOf;
  if (!removalOf) return [];
  const removals = new Map<string, Removal>();
  for (const path of tree.keys()) {
    const removal = removalOf(path);
    if (removal) removals.set(path, removal);
  }
  if (removals.size === 0) return [];

  const { findNeededPaths } = await import('../compare/index.ts');
  const needed = findNeededPaths(job.comparison?.neededFiles ?? [], tree);
  const needsTrace = [...removals].some(
    ([path, removal]) => removal === 'if-unused' && !FOR_PEOPLE_AND_TOOLS.test(path),
  );
  const reasons = needsTrace && scanner ? await trace(job, tree, scanner) : undefined;
  const stays = (path: string, removal: Removal): boolean =>
    removal === 'unless-start-up'
      ? needed.atStartUp.has(path)
      : needed.atAnyTime.has(path) || isUse(path, reasons?.get(path));

  const removedPaths = [...removals]
    .filter(([path, removal]) => !stays(path, removal))
    .map(([path]) => path);
  for (const path of removedPaths) tree.delete(path);
  return removedPaths;
}

async function trace({ context, plan, bundle }: ArtifactJob, tree: FileTree, scanner: Scanner) {
  const { findReachedFiles } = await import('../../trace/index.ts');
  return findReachedFiles(context, plan, bundle.entries, tree, scanner);
}

/** Tracing also keeps files on suspicion, and against that the user's pattern wins. */
function isUse(path: string, why: FileReason | undefined): boolean {
  if (why?.reason === 'pattern') return LOADABLE.test(path);
  return why?.reason === 'import' || why?.reason === 'asset' || why?.reason === 'manifest';
}
