import { posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../../encoding/globs.ts';
import { isRecord } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { UNCOMPILED_SOURCE } from '../../files/entry-files.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { foldName } from '../../model/name-collisions.ts';
import { listIn } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { relativePath, resolveWithin } from '../../project/disk.ts';
import { isScript } from '../../trace/runtime-files.ts';

/** An entry of a project that has no bundler. */
export interface SourceEntry {
  name: string;
  /** The files that the entry starts from. */
  roots: string[];
}

/**
 * Finds the entries that the `entry` option asks for. `tree` lists the project in `dir`. An object
 * gives each entry its name. Otherwise every file that matches is an entry, named by its path from
 * the folder that all the files share: `src/a.js` and `src/b/index.js` give `a` and `b`.
 */
export function findEntries(dir: string, tree: FileTree, entry: Config['entry']): SourceEntry[] {
  if (isRecord(entry)) {
    return Object.entries(entry).map(([name, globs]) => ({
      name,
      roots: matchGlobs(dir, tree, listIn(globs)),
    }));
  }
  const files = matchGlobs(dir, tree, listIn(entry));
  const sharedFolder = sharedFolderOf(files);
  return files.map((file) => ({ name: entryNameOf(file, sharedFolder), roots: [file] }));
}

function sharedFolderOf(files: string[]): string {
  let folder = posix.dirname(files[0] ?? '');
  while (folder !== '.' && !files.every((file) => file.startsWith(`${folder}/`)))
    folder = posix.dirname(folder);
  return folder;
}

function entryNameOf(file: string, sharedFolder: string): string {
  // The leading slashes keep the working directory out of the result.
  const path = posix.relative(`/${sharedFolder}`, `/${file}`);
  return path.replace(/(?:\/index)?\.[cm]?js$/, '');
}

/** Finds the files that the globs match, less those that a glob with a leading `!` matches. */
function matchGlobs(dir: string, tree: FileTree, globs: string[]): string[] {
  const isExcluded = picomatch(
    globs
      .filter((glob) => glob.startsWith('!'))
      .flatMap((glob) => withPlainNames(toProjectPath(dir, glob.slice(1)))),
  );
  const files = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => matchGlob(dir, tree, glob))
    .filter((file) => !isExcluded(file));
  if (files.length === 0) throw createNoMatchError(dir, globs.join(', '));
  return [...new Set(files)];
}

function matchGlob(dir: string, tree: FileTree, glob: string): string[] {
  const path = toProjectPath(dir, glob);
  // A path that exists is taken as it is, whatever glob characters it has.
  if (tree.has(path) && !UNCOMPILED_SOURCE.test(path)) return [path];
  if (tree.has(`${path}.js`)) return [`${path}.js`];

  const isMatch = picomatch(withPlainNames(path));
  const files = [...tree.keys()].filter((file) => file === path || isMatch(file));
  const scripts = files.filter(isScript);
  if (scripts.length > 0) return scripts;
  if (files.some((file) => UNCOMPILED_SOURCE.test(file))) throw createNotCompiledError(dir, glob);
  const spellings = [path, `${path}.js`].map(foldName);
  const realPath = [...tree.keys()].find((file) => spellings.includes(foldName(file)));
  throw createNoMatchError(dir, glob, realPath);
}

function toProjectPath(dir: string, glob: string): string {
  return relativePath(dir, resolveWithin(dir, glob));
}

function createNotCompiledError(dir: string, glob: string): PackageSplitterError {
  return new PackageSplitterError('PACKAGE_NOT_BUILT', `The entry "${glob}" is not JavaScript.`, {
    file: resolve(dir, glob),
    hint: 'Compile it first and name the output, or use a bundler and its plugin.',
  });
}

function createNoMatchError(dir: string, glob: string, realPath?: string): PackageSplitterError {
  const problem = `The entry "${glob}" matches no script in the project.`;
  return new PackageSplitterError('FILE_NOT_FOUND', problem, {
    file: resolve(dir, glob),
    hint: realPath
      ? `Spell it as its real name is: ${realPath}.`
      : `Build it, or correct the path. It has to lie in ${dir}.`,
  });
}
