import { mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import { writeTree } from '../../output/write-tree.ts';
import { managerEnvironment } from '../../package-manager/environment.ts';
import { run } from '../../package-manager/run.ts';
import type { Scratch } from '../../project/context.ts';

/** An entry may start a server, so the process is ended once the import has settled. */
const LOAD =
  'import(process.argv[1]).then(() => process.exit(0), (error) => { console.error(error); process.exit(1); })';
const TIME_LIMIT_MS = 60_000;

/** Imports each entry in a process of its own, in a copy of the artifact away from the project. */
export async function loadEntries(
  scratch: Scratch,
  file: string,
  entries: string[],
  tree: FileTree,
  layer: FileTree | undefined,
): Promise<void> {
  const away = scratch.folder(tmpdir());
  const [cwd, opt] = [join(away, 'task'), join(away, 'opt')];
  for (const dir of [cwd, opt]) mkdirSync(dir);
  writeTree(tree, cwd);
  writeTree(layer ?? new Map(), opt);
  const env = {
    ...managerEnvironment([], { install: false }),
    NODE_OPTIONS: undefined,
    NODE_PATH: join(opt, MODULES),
  };
  for (const entry of entries) {
    const hint = `${entry} does not load away from the project. List packages that it loads by name in forceInclude, and files that it reads in include.`;
    await run(
      {
        file: process.execPath,
        args: ['-e', LOAD, pathToFileURL(join(cwd, entry)).href],
        label: `import('./${entry}')`,
      },
      {
        cwd,
        env,
        config: [],
        timeout: TIME_LIMIT_MS,
        failure: { code: 'VERIFY_FAILED', file, hint },
      },
    );
  }
  rmSync(away, { recursive: true, force: true });
}
