import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Description } from './describe.ts';
import type { Bundle } from './model/bundle.ts';
import type { Context } from './model/context.ts';
import { addFiles, checkTree, type FileTree } from './model/file-tree.ts';
import { installModules, installRequest } from './modules/install-modules.ts';
import { dropExcluded, readIncluded } from './output/included-files.ts';
import { checkPathExternals } from './output/path-externals.ts';
import { writeTree } from './output/write-tree.ts';
import { runScripts } from './package-manager/scripts.ts';
import { readFolder } from './project/read-folder.ts';

/** What a package manager that a script ran may have noted of this machine and this moment. */
const INSTALLER_STATE =
  /^(?:node_modules\/\.(?:package-lock\.json|package-map\.json|yarn-[\w.]+|modules\.yaml|pnpm-[\w.-]+|cache)|\.yarn\/install-state\.gz)$/;

/** Gathers every file of an artifact. */
export async function assemble(
  context: Context,
  bundle: Bundle,
  artifact: Description,
): Promise<FileTree> {
  const { settings, host } = context;
  const { plan, deployment } = artifact;
  let tree: FileTree = new Map(
    bundle.files
      .map((path) => [path, { source: join(bundle.dir, path) }] as const)
      // Another compiler that shares the folder may not have written its part yet.
      .filter(([, { source }]) => existsSync(source)),
  );
  addFiles(tree, artifact.files, 'the generated one');
  addFiles(tree, readIncluded(context, [bundle.dir]), 'one from `include`');
  if (settings.modules !== 'none' && plan.dependencies.length > 0) {
    addFiles(tree, await installModules(context, plan, deployment), "a package's file");
  }
  if (settings.packagerOptions.scripts?.length) {
    checkTree(tree);
    // Beside the output folder, so that a relative path in a script means the same.
    const dir = context.scratch.folder(dirname(bundle.dir));
    writeTree(tree, dir);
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
  await settings.hooks.files.promise(tree, plan);
  checkTree(tree);
  checkPathExternals(context, artifact.entries, tree);
  return tree;
}

function dropDanglingBins(tree: FileTree): void {
  for (const [path, file] of tree) {
    if ('link' in file && path.includes('/.bin/') && !tree.has(posix.join(path, '..', file.link)))
      tree.delete(path);
  }
}
