import { posix } from 'node:path';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Load } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { declarationOf, isDeclaration } from '../codebase/paths.ts';

/** The file that a relative request leads to. A declaration file resolves as TypeScript does. */
export function resolveFile(
  codebase: Codebase,
  importer: string,
  request: string,
  by: Load['by'],
): string | undefined {
  const { tree } = codebase;
  const resolver = codebase.resolver();
  const dir = posix.dirname(importer);
  const path = posix.join(dir, request).replace(/\/$/, '');
  const declaration = isDeclaration(importer) ? findDeclaration(tree, path) : undefined;
  if (declaration !== undefined) return copyForImporter(tree, declaration, importer);

  const file = tree.get(path);
  const namesFileExactly = file !== undefined && !('link' in file) && !request.endsWith('/');
  return namesFileExactly ? path : resolver.resolve(dir, request, by)[0];
}

function findDeclaration(tree: FileTree, path: string): string | undefined {
  const sameModule = isDeclaration(path) ? path : declarationOf(path);
  const candidates = [sameModule, `${path}.d.ts`, `${path}/index.d.ts`];
  return candidates.find((candidate) => isDeclaration(candidate) && tree.has(candidate));
}

/** A `.d.mts` or `.d.cts` that was copied from a `.d.ts` imports the copies made with it. */
function copyForImporter(tree: FileTree, declaration: string, importer: string): string {
  const copy = declaration.replace(/\.d\.ts$/, `.d${posix.extname(importer)}`);
  return tree.get(copy) === tree.get(declaration) ? copy : declaration;
}
