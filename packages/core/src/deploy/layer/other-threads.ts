// The hooks that let `import` find a layer do not reach another thread or process.
import { init, parse } from 'es-module-lexer';
import { readContent } from '../../files/file-content.ts';
import type { BundleEntry } from '../../model/bundle.ts';
import { inModules, type FileTree } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isScript } from '../../trace/runtime-files.ts';

const SPAWNING_MODULE = /^(?:node:)?(?:worker_threads|child_process|cluster)$/;
const QUOTED_SPAWNING_MODULE = /\(\s*["'`](?:node:)?(?:worker_threads|child_process|cluster)["'`]/;
/** A script with one of these reasons ships without being imported, as a pool's worker does. */
const NOT_IMPORTED = new Set<FileReason['reason'] | undefined>(['asset', 'string', 'include']);

interface ArtifactCode {
  tree: FileTree;
  reasons: ReadonlyMap<string, FileReason>;
  entries: BundleEntry[];
}

/** Whether some of the app's code may run in a thread or a process that no entry has started in. */
export async function runsCodeElsewhere({
  tree,
  reasons,
  entries,
}: ArtifactCode): Promise<boolean> {
  const externals = entries.flatMap((entry) => entry.externals);
  if (externals.some(({ request }) => SPAWNING_MODULE.test(request))) return true;

  await init;
  // A bundler lists the built-in modules among its externals, so its output need not be read.
  const bundledPaths = new Set(entries.flatMap(({ files, roots }) => (roots ? [] : files)));
  return [...tree].some(([path, file]) => {
    if (inModules(path) || !isScript(path) || 'link' in file || bundledPaths.has(path))
      return false;
    const code = readContent(file).toString();
    const requests = parseImports(code);
    if (NOT_IMPORTED.has(reasons.get(path)?.reason) && requests.some(isPackage)) return true;
    return (
      requests.some((request) => SPAWNING_MODULE.test(request)) || QUOTED_SPAWNING_MODULE.test(code)
    );
  });
}

function parseImports(code: string): string[] {
  try {
    return parse(code)[0].flatMap(({ n: request }) => request ?? []);
  } catch {
    // What the lexer cannot read, such as a template or JSX, Node cannot run either.
    return [];
  }
}

function isPackage(request: string): boolean {
  return packageNameOf(request) !== undefined;
}
