import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Description } from './describe.ts';
import type { Context } from './model/context.ts';
import { addFiles, checkTree, dropDanglingBins, type FileTree } from './model/file-tree.ts';
import { dropExcluded, readIncluded } from './output/included-files.ts';
import { writeTree } from './output/write-tree.ts';
import { installRequest } from './package-manager/driver.ts';
import { readFolder } from './project/read-folder.ts';

/** What a package manager that a script ran may have noted of this machine and this moment. */
const INSTALLER_STATE =
  /^(?:node_modules\/\.(?:package-lock\.json|package-map\.json|yarn-[\w.]+|modules\.yaml|pnpm-[\w.-]+|cache)|\.yarn\/install-state\.gz)$/;

/** Gathers an artifact's files into `modules`, its node_modules. `outputs` are the folders being written. */
export async function assemble(
  context: Context,
  artifact: Description,
  modules: FileTree,
  outputs: string[],
): Promise<FileTree> {
  const { settings, host } = context;
  const { bundle, deployment } = artifact;
  let tree = modules;
  const emitted = bundle.files
    .map((path) => [path, { source: join(bundle.dir, path) }] as const)
    // In watch mode, a file that an earlier build dropped is not emitted again until it changes.
    .filter(([, { source }]) => existsSync(source));
  addFiles(tree, new Map(emitted), "the bundler's");
  addFiles(tree, artifact.files, 'the generated one');
  addFiles(tree, readIncluded(context, outputs), 'one from `include`');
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
  dropDanglingBins(tree);
  return tree;
}
