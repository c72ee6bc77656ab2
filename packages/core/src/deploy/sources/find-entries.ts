import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../../encoding/globs.ts';
import { isRecord } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { TYPESCRIPT } from '../../files/entry-files.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { listIn } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { relativePath, resolveWithin } from '../../project/disk.ts';
import { isScript } from '../../trace/runtime-files.ts';

/** The files of each entry, by its name. `tree` lists the project in `dir`. */
export function findEntries(
  dir: string,
  tree: FileTree,
  entry: Config['entry'],
): [string, string[]][] {
  if (isRecord(entry))
    return Object.entries(entry).map(([name, globs]) => [name, match(dir, tree, listIn(globs))]);
  const files = match(dir, tree, listIn(entry));
  // Named by their paths from the folder that they share.
  let shared = posix.dirname(files[0] ?? '');
  while (shared !== '.' && !files.every((file) => file.startsWith(`${shared}/`)))
    shared = posix.dirname(shared);
  return files.map((file) => [
    posix.relative(`/${shared}`, `/${file}`).replace(/(?:\/index)?\.[cm]?js$/, ''),
    [file],
  ]);
}

function match(dir: string, tree: FileTree, globs: string[]): string[] {
  const normal = (glob: string): string => relativePath(dir, resolveWithin(dir, glob));
  const isNegated = picomatch(
    globs
      .filter((glob) => glob.startsWith('!'))
      .flatMap((glob) => withPlainNames(normal(glob.slice(1)))),
  );
  const files = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => {
      const path = normal(glob);
      // A path that exists is taken as it is, whatever glob characters it has.
      if (tree.has(path) && !TYPESCRIPT.test(path)) return path;
      if (tree.has(`${path}.js`)) return `${path}.js`;
      const matches = picomatch(withPlainNames(path));
      const found = [...tree.keys()].filter((one) => one === path || matches(one));
      if (found.some(isScript)) return found.filter(isScript);
      throw noEntry(dir, glob, found);
    })
    .filter((path) => !isNegated(path));
  if (files.length === 0) throw noEntry(dir, globs.join(', '), []);
  return [...new Set(files)];
}

function noEntry(dir: string, glob: string, found: string[]): PackageSplitterError {
  const file = resolve(dir, glob);
  return found.some((path) => TYPESCRIPT.test(path))
    ? new PackageSplitterError('PACKAGE_NOT_BUILT', `The entry "${glob}" is not JavaScript.`, {
        file,
        hint: 'Compile it first and name the output, or use a bundler and its plugin.',
      })
    : new PackageSplitterError(
        'FILE_NOT_FOUND',
        `The entry "${glob}" matches no script in the project.`,
        { file, hint: `Build it, or correct the path. It has to lie in ${dir}.` },
      );
}
