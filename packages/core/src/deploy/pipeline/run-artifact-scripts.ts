import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { checkTree, type FileTree } from '../../model/file-tree.ts';
import { writeTree } from '../../output/write-tree.ts';
import { createInstallRequest } from '../../package-manager/install-request.ts';
import { readFolder } from '../../project/read-folder.ts';
import type { ArtifactJob } from './artifact-job.ts';

/**
 * Files in which a package manager notes the machine and time of an install. A script may run a
 * package manager, and these files would make the artifact differ from one build to the next.
 */
const INSTALLER_STATE = [
  /^node_modules\/\.(?:package-lock\.json|package-map\.json|modules\.yaml|cache)$/,
  /^node_modules\/\.(?:yarn-[\w.]+|pnpm-[\w.-]+)$/,
  /^\.yarn\/install-state\.gz$/,
];

/** Runs `packagerOptions.scripts` in a temporary copy of `tree`, and gives the files they leave. */
export async function runArtifactScripts(
  { context, bundle, installFiles }: ArtifactJob,
  tree: FileTree,
): Promise<FileTree> {
  checkTree(tree);
  // The copy lies beside the bundler's folder, so that `../` in a script means what it would there.
  const dir = context.scratch.folder(bundle.sources ? tmpdir() : dirname(bundle.dir));
  writeTree(tree, dir);

  const { runScripts } = await import('../../package-manager/scripts.ts');
  await runScripts(dir, createInstallRequest(context, installFiles), context.host);

  const keepEveryLink = (): boolean => true;
  return new Map(readFolder(dir, isInstallerState, keepEveryLink).files);
}

function isInstallerState(path: string): boolean {
  return INSTALLER_STATE.some((pattern) => pattern.test(path));
}
