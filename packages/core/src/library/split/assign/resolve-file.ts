import { posix } from 'node:path';
import type { FileTree } from '../../../model/file-tree.ts';
import type { TreeResolver } from '../../../trace/resolve/tree-resolver.ts';
import type { Load } from '../../../trace/scan/script-scan.ts';
import { declarationOf, isDeclaration } from '../codebase/paths.ts';

/** The file that a relative request leads to: for a declaration file, as TypeScript finds it. */
export function resolveFile(
  tree: FileTree,
  resolver: TreeResolver,
  importer: string,
  request: string,
  by: Load['by'],
): string | undefined {
  const dir = posix.dirname(importer);
  const path = posix.join(dir, request).replace(/\/$/, '');
  const types = isDeclaration(importer)
    ? [isDeclaration(path) ? path : declarationOf(path), `${path}.d.ts`, `${path}/index.d.ts`].find(
        (one) => isDeclaration(one) && tree.has(one),
      )
    : undefined;
  // A declaration that was copied for another module system imports the copies made with it.
  const copy = types?.replace(/\.d\.ts$/, `.d${posix.extname(importer)}`);
  if (types && copy && tree.get(copy) === tree.get(types)) return copy;
  return (
    types ??
    (tree.has(path) && !('link' in (tree.get(path) ?? {})) && !request.endsWith('/')
      ? path
      : resolver.resolve(dir, request, by)[0])
  );
}
