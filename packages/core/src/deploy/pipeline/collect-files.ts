import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { dropExcluded, readIncluded } from '../../files/included-files.ts';
import { addFiles, checkTree, dropDanglingBins, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { writeTree } from '../../output/write-tree.ts';
import { installRequest } from '../../package-manager/driver.ts';
import type { Context } from '../../project/context.ts';
import { readFolder } from '../../project/read-folder.ts';
import type { Miss } from '../../trace/miss.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

/** What a package manager that a script ran may have noted of this machine and this moment. */
const INSTALLER_STATE =
  /^(?:node_modules\/\.(?:package-lock\.json|package-map\.json|yarn-[\w.]+|modules\.yaml|pnpm-[\w.-]+|cache)|\.yarn\/install-state\.gz)$/;

export interface CollectedFiles {
  tree: FileTree;
  /** Why its files are there. One of node_modules has none unless it was traced. */
  reasons: ReadonlyMap<string, FileReason>;
  misses: Miss[];
  /** Files of `tree` that tracing found no use for. A layer is chosen before they are dropped. */
  unreached: string[];
}

/** Gathers an artifact's files into `modules`, its node_modules. `outputs` are the folders being written. */
export async function collectFiles(
  context: Context,
  artifact: PreparedArtifact,
  modules: FileTree,
  outputs: string[],
  scanner: Scanner | undefined,
): Promise<CollectedFiles> {
  const { settings, host } = context;
  const { bundle, installFiles } = artifact;
  let tree = modules;
  const included = readIncluded(context, outputs);
  const reasons = new Map<string, FileReason>();
  const add = (files: FileTree, reason: FileReason['reason'], origin: string): void => {
    addFiles(tree, files, origin);
    for (const path of files.keys()) reasons.set(path, { reason });
  };
  add(bundleFiles(artifact, included), 'bundle', "the bundler's");
  for (const entry of bundle.entries)
    for (const [path, why] of entry.reasons ?? []) reasons.set(path, why);
  add(artifact.files, 'generated', 'the generated one');
  add(included, 'include', 'one from `include`');
  if (settings.packagerOptions.scripts?.length) {
    checkTree(tree);
    // Beside the bundler's folder, so that a relative path in a script means the same.
    const dir = context.scratch.folder(bundle.sources ? tmpdir() : dirname(bundle.dir));
    writeTree(tree, dir);
    const { runScripts } = await import('../../package-manager/scripts.ts');
    await runScripts(dir, installRequest(context, installFiles), host);
    tree = new Map(
      readFolder(
        dir,
        (path) => INSTALLER_STATE.test(path),
        () => true,
      ).files,
    );
  }
  dropExcluded(tree, settings.exclude);
  if (settings.modules !== 'trace' || !scanner) return { tree, reasons, misses: [], unreached: [] };
  const { traceTree } = await import('../../trace/index.ts');
  const trace = await traceTree(context, artifact.plan, bundle.entries, tree, scanner);
  const unreached = [...tree.keys()].filter((path) => !trace.reasons.has(path));
  return {
    tree,
    reasons: new Map([...trace.reasons, ...reasons]),
    misses: trace.misses,
    unreached,
  };
}

/** Drops what tracing did not reach, and gives the `files` hook the last word. */
export async function finalTree(
  { settings }: Context,
  plan: Plan,
  { tree, unreached }: CollectedFiles,
): Promise<FileTree> {
  for (const path of unreached) tree.delete(path);
  dropDanglingBins(tree);
  await settings.hooks.files.promise(tree, plan);
  checkTree(tree);
  return tree;
}

function bundleFiles({ bundle, files: generated }: PreparedArtifact, included: FileTree): FileTree {
  const tree: FileTree = new Map();
  for (const path of bundle.files) {
    const source = join(bundle.dir, path);
    // In watch mode, a file that an earlier build dropped is not emitted again until it changes.
    const file = bundle.sources ? bundle.sources.tree.get(path) : existsSync(source) && { source };
    // A project's own manifest, lockfile and patches give way to the generated ones.
    const replaced = bundle.sources && (generated.has(path) || included.has(path));
    if (file && !replaced) tree.set(path, file);
  }
  return tree;
}
