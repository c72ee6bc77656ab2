import { posix } from 'node:path';
import { notBuilt, readEntryFiles, TYPESCRIPT } from '../../files/entry-files.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { listIn, type Manifest } from '../../npm/manifest.ts';
import { isScript } from '../../trace/runtime-files.ts';

/** The files that an app is started through: those its manifest names, and its start scripts'. */
export function packageEntries(dir: string, manifest: Manifest, tree: FileTree): string[] {
  // Unlike a library, an app may be run as TypeScript.
  const source = listIn(manifest.main)
    .map((main) => posix.normalize(main))
    .find((main) => TYPESCRIPT.test(main) && tree.has(main));
  const named = readEntryFiles(dir, source ? { ...manifest, main: undefined } : manifest);
  const started = Object.entries(manifest.scripts ?? {}).flatMap(([key, command]) => {
    const [, args = ''] = /(?:^|[\s&;])node\s([^&;|<>]*)/.exec(command) ?? [];
    const words = /^start(?::prod(?:uction)?)?$/.test(key) ? args.split(/[\s"']+/) : [];
    const paths = words.filter((word) => /^[^-$]/.test(word)).map((word) => posix.normalize(word));
    const found = paths.flatMap((path) =>
      ['', '.js', '/index.js'].map((end) => path + end).filter((one) => tree.has(one)),
    );
    const absent = paths.find((path) => isScript(path) && !/node_modules|^\//.test(path));
    if (found.length === 0 && absent) throw notBuilt(dir, manifest, [absent]);
    return found.filter(isCode);
  });
  return [...new Set([...named, ...started])];
}

/** A program often has no extension. */
export function isCode(path: string): boolean {
  return isScript(path) || !/\.[^/]*$/.test(path);
}
