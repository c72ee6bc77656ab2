import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Description } from './describe.ts';
import type { Context } from './model/context.ts';
import { addFiles, checkTree, type FileTree } from './model/file-tree.ts';
import type { FileReason, Miss } from './model/report.ts';
import { dropExcluded, readIncluded } from './output/included-files.ts';
import { writeTree } from './output/write-tree.ts';
import { installRequest } from './package-manager/driver.ts';
import { readFolder } from './project/read-folder.ts';
import type { Analyzer } from './trace/analyzer.ts';

/** What a package manager that a script ran may have noted of this machine and this moment. */
const INSTALLER_STATE =
  /^(?:node_modules\/\.(?:package-lock\.json|package-map\.json|yarn-[\w.]+|modules\.yaml|pnpm-[\w.-]+|cache)|\.yarn\/install-state\.gz)$/;

export interface Assembled {
  tree: FileTree;
  /** Why its files are there. One of node_modules has none unless it was traced. */
  reasons: ReadonlyMap<string, FileReason>;
  misses: Miss[];
  /** Files of `tree` that tracing found no use for. A layer is chosen before they are dropped. */
  unreached: string[];
}

/** Gathers an artifact's files into `modules`, its node_modules. `outputs` are the folders being written. */
export async function assemble(
  context: Context,
  artifact: Description,
  modules: FileTree,
  outputs: string[],
  analyzer: Analyzer | undefined,
): Promise<Assembled> {
  const { settings, host } = context;
  const { bundle, deployment } = artifact;
  let tree = modules;
  const emitted = bundle.files
    .map((path) => [path, { source: join(bundle.dir, path) }] as const)
    // In watch mode, a file that an earlier build dropped is not emitted again until it changes.
    .filter(([, { source }]) => existsSync(source));
  const reasons = new Map<string, FileReason>();
  const add = (files: FileTree, reason: FileReason['reason'], origin: string): void => {
    addFiles(tree, files, origin);
    for (const path of files.keys()) reasons.set(path, { reason });
  };
  add(new Map(emitted), 'bundle', "the bundler's");
  add(artifact.files, 'generated', 'the generated one');
  add(readIncluded(context, outputs), 'include', 'one from `include`');
  if (settings.packagerOptions.scripts?.length) {
    checkTree(tree);
    // Beside the output folder, so that a relative path in a script means the same.
    const dir = context.scratch.folder(dirname(bundle.dir));
    writeTree(tree, dir);
    const { runScripts } = await import('./package-manager/scripts.ts');
    await runScripts(dir, installRequest(context, deployment), host);
    tree = new Map(
      readFolder(
        dir,
        (path) => INSTALLER_STATE.test(path),
        () => true,
      ).files,
    );
  }
  dropExcluded(tree, settings.exclude);
  if (settings.modules !== 'trace' || !analyzer)
    return { tree, reasons, misses: [], unreached: [] };
  const { traceTree } = await import('./trace/index.ts');
  const trace = await traceTree(context, artifact.plan, bundle.entries, tree, analyzer);
  const unreached = [...tree.keys()].filter((path) => !trace.reasons.has(path));
  return {
    tree,
    reasons: new Map([...trace.reasons, ...reasons]),
    misses: trace.misses,
    unreached,
  };
}
