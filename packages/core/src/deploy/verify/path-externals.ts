import { isAbsolute, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import { isWithin } from '../../project/disk.ts';

const ENDINGS = ['', '.js', '.json', '.node', '/index.js', '/package.json'];

/** Checks the externals that name a file, which no package can supply. */
export function checkPathExternals(
  { project, host }: Context,
  entries: BundleEntry[],
  tree: FileTree,
): void {
  const missing = new Set<string>();
  for (const { externals, files } of entries) {
    const folders = new Set(['.', ...files.map((file) => posix.dirname(file))]);
    for (const { request, importer, optional } of externals) {
      const path = request.startsWith('file:///') ? fileURLToPath(request) : request;
      if (isAbsolute(path) && isWithin(project.root, path) && !optional) {
        throw new PackageSplitterError(
          'UNSAFE_PATH',
          `The bundle loads ${path}, which will not be there when the artifact runs.`,
          {
            file: importer,
            hint: 'Bundle that file, or make it external under its package name.',
          },
        );
      }
      if (optional || !/^\.\.?\//.test(request)) continue;
      const places = [...folders].flatMap((folder) =>
        ENDINGS.map((end) => posix.join(folder, request + end)),
      );
      if (!places.some((place) => tree.has(place))) missing.add(request);
    }
  }
  for (const request of missing) {
    host.warn({
      code: 'EXTERNAL_NOT_SHIPPED',
      message: `The bundle loads "${request}", which is not in the artifact. Add it with the include option, unless it is put there later.`,
    });
  }
}
