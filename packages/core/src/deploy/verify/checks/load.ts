import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import importEntryScript from '@package-splitter/runtime/import-entry?script=cjs';
import { remove } from '../../../disk/operations.ts';
import { MODULES, type FileTree } from '../../../model/file-tree.ts';
import { writeTree } from '../../../output/write-tree.ts';
import { createManagerEnvironment } from '../../../package-manager/environment.ts';
import { run } from '../../../package-manager/run.ts';
import type { Scratch } from '../../../project/context.ts';

const TIME_LIMIT_MS = 60_000;

/**
 * Checks that each entry can be imported, in a process of its own. That runs in a copy of the
 * artifact, where it cannot find the project's node_modules. An error points to `errorFile`.
 */
export async function loadEntries(
  scratch: Scratch,
  errorFile: string,
  entries: string[],
  { files, layer }: { files: FileTree; layer: FileTree | undefined },
  nodeFlags: string[],
): Promise<void> {
  const temporaryDir = scratch.folder(tmpdir());
  // As on Lambda, the layer lies apart from the function, and is found through NODE_PATH.
  const artifactDir = join(temporaryDir, 'task');
  const layerDir = join(temporaryDir, 'opt');
  mkdirSync(artifactDir);
  mkdirSync(layerDir);
  writeTree(files, artifactDir);
  writeTree(layer ?? new Map(), layerDir);
  const env = {
    ...createManagerEnvironment([], { install: false }),
    NODE_OPTIONS: undefined,
    NODE_PATH: join(layerDir, MODULES),
  };

  for (const entry of entries) {
    const command = {
      file: process.execPath,
      args: [...nodeFlags, '-e', importEntryScript, pathToFileURL(join(artifactDir, entry)).href],
      label: `import('./${entry}')`,
    };
    const hint = `${entry} does not load away from the project. List packages that it loads by name in forceInclude, and files that it reads in include.`;
    await run(command, {
      cwd: artifactDir,
      env,
      config: [],
      timeout: TIME_LIMIT_MS,
      failure: { code: 'VERIFY_FAILED', file: errorFile, hint },
    });
  }
  remove(temporaryDir);
}
