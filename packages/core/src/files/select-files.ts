import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import packlist from 'npm-packlist';
import { ARTIFACTS_RECORD, isSecretFile, OUTPUT_RECORD } from '../model/file-tree.ts';
import { listIn, type Manifest } from '../npm/manifest.ts';
import { isWithin } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';

/** The files that `npm pack` would take, less secrets, and with the build that holds `entries`. */
export async function selectFiles(
  root: string,
  dir: string,
  manifest: Manifest,
  entries: string[],
): Promise<string[]> {
  // `main` and `bin` are left out here, so that the list shows whether an ignore rule hides them.
  const fields = { files: Array.isArray(manifest.files) ? listIn(manifest.files) : undefined };
  const listed = await listAsNpm(root, dir, fields);
  const selected = new Set(listed.map((path) => posix.normalize(path)));
  const packed = [...selected];
  for (const entry of entries) {
    if (!selected.has(entry)) for (const path of builtWith(dir, entry, packed)) selected.add(path);
  }
  // The package's own artifacts, if it is an app too, are no part of it.
  const outputs = [...selected]
    .filter((path) =>
      [OUTPUT_RECORD, ARTIFACTS_RECORD].some((record) => path.endsWith(`/${record}`)),
    )
    .map((path) => `${posix.dirname(path)}/`);
  const foreign = outputs.filter((output) => !entries.some((entry) => entry.startsWith(output)));
  return [...selected].filter(
    (path) => !isSecretFile(path) && !foreign.some((output) => path.startsWith(output)),
  );
}

function listAsNpm(root: string, dir: string, fields: Manifest): Promise<string[]> {
  class Walker extends packlist.Walker {
    // Matching every file of earlier artifacts against npm's rules would take longer than the build.
    override walker(folder: string, options: unknown, done: () => void): void {
      if (existsSync(join(dir, folder, ARTIFACTS_RECORD))) done();
      else super.walker(folder, options, done);
    }
  }
  const tree = {
    path: dir,
    package: fields,
    isProjectRoot: true,
    edgesOut: new Map<string, never>(),
  };
  const above = isWithin(root, dir) && root !== dir ? { prefix: root, workspaces: [dir] } : {};
  return new Promise((resolve, reject) => {
    new Walker(tree, { isPackage: true, ...above }).on('done', resolve).on('error', reject).start();
  });
}

/** An entry that is ignored is build output, and needs the rest of that output. */
function builtWith(dir: string, entry: string, packed: string[]): string[] {
  const parts = entry.split('/').slice(0, -1);
  const ignored = parts
    .map((_, index) => `${parts.slice(0, index + 1).join('/')}/`)
    .find((folder) => !packed.some((path) => path.startsWith(folder)));
  // Where no whole folder is ignored, the output lies among the sources and has its own extension.
  const folder = ignored ?? parts.map((part) => `${part}/`).join('');
  return readFolder(join(dir, folder), (path) => /(?:^|\/)(?:node_modules|\.git)$/.test(path))
    .files.filter(
      ([path, file]) =>
        'source' in file && (ignored || posix.extname(path) === posix.extname(entry)),
    )
    .map(([path]) => folder + path);
}
