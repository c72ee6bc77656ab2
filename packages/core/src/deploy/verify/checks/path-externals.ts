import { isAbsolute, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, PackageSplitterError } from '../../../errors/errors.ts';
import type { BundleEntry, External } from '../../../model/bundle.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Context } from '../../../project/context.ts';
import { isWithin } from '../../../project/disk.ts';

const RELATIVE_REQUEST = /^\.\.?\//;
/** What may be added to a request to give a file that satisfies it. */
const ENDINGS = ['', '.js', '.json', '.node', '/index.js', '/package.json'];

/**
 * Checks the externals that name a file, which no package can supply. An absolute path into the
 * repository is an error. A relative path that is not in the artifact gets a warning.
 */
export function checkPathExternals(
  { project, host }: Context,
  entries: BundleEntry[],
  tree: FileTree,
): void {
  const missingRequests = new Set<string>();
  for (const { externals, files } of entries) {
    // Which emitted file makes a request is not known, so the folder of each one is tried.
    const folders = [...new Set(['.', ...files.map((file) => posix.dirname(file))])];
    for (const external of externals) {
      refusePathIntoRepository(external, project.root);
      const { request, optional } = external;
      if (!optional && RELATIVE_REQUEST.test(request) && !isShipped(request, folders, tree))
        missingRequests.add(request);
    }
  }
  for (const request of missingRequests) {
    host.warn({
      code: 'EXTERNAL_NOT_SHIPPED',
      message: `The bundle loads "${request}", which is not in the artifact. Add it with the include option, unless it is put there later.`,
    });
  }
}

function refusePathIntoRepository({ request, importer, optional }: External, root: string): void {
  if (optional) return;
  const path = request.startsWith('file:///') ? parseFileUrl(request, importer) : request;
  if (!isAbsolute(path) || !isWithin(root, path)) return;
  const problem = `The bundle loads ${path}, which will not be there when the artifact runs.`;
  throw new PackageSplitterError('UNSAFE_PATH', problem, {
    file: importer,
    hint: 'Bundle that file, or make it external under its package name.',
  });
}

/** Node refuses to load a URL that is no path, such as one with `%2F` or a stray `%`. */
function parseFileUrl(url: string, importer: string | undefined): string {
  try {
    return fileURLToPath(url);
  } catch (error) {
    const problem = `The bundle loads "${url}", which is not a valid file URL: ${messageOf(error)}.`;
    throw new PackageSplitterError('UNSAFE_PATH', problem, {
      file: importer,
      hint: 'Correct the URL. In a file URL, "%" is written as "%25", and "/" as itself.',
    });
  }
}

function isShipped(request: string, folders: string[], tree: FileTree): boolean {
  return folders.some((folder) =>
    ENDINGS.some((ending) => tree.has(posix.join(folder, request + ending))),
  );
}
