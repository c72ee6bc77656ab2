import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../encoding/globs.ts';
import { compareText } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { fileConflict, isSecretFile, type FileTree } from '../model/file-tree.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import {
  findFiles,
  ifPresent,
  isWithin,
  realFolder,
  relativePath,
  resolveWithin,
} from '../project/disk.ts';

/** The files that `include` names. Nothing is taken from the folders in `outputs`. */
export function readIncluded(
  { project, settings, host }: Omit<Context, 'scratch' | 'cacheDir'>,
  outputs: string[],
): FileTree {
  const tree: FileTree = new Map();
  const negations = settings.include.flatMap((entry) =>
    typeof entry === 'string' && entry.startsWith('!') ? posix.normalize(entry.slice(1)) : [],
  );
  const isNegated = matcher(negations);
  const written = outputs.map(realFolder);
  for (const entry of settings.include) {
    const { from, to } = typeof entry === 'string' ? { from: entry, to: undefined } : entry;
    if (to === undefined && from.startsWith('!')) continue;
    const { base, files } = find(project.dir, from);
    if (files.length === 0) {
      host.warn({
        code: 'NOTHING_INCLUDED',
        message: `include: "${from}" matches no file in ${project.dir}.`,
      });
    }
    for (const source of files) {
      const own = relativePath(project.dir, source);
      if (isNegated(own) || written.some((dir) => isWithin(dir, source) && !isWithin(dir, base)))
        continue;
      if (source !== base && isStrayLink(source, [project.root, realFolder(base)])) {
        host.warn({
          code: 'LINK_SKIPPED',
          message: `include: ${own} is a link out of the repository or to a secret file, so it does not ship. Name it in include to ship it.`,
        });
        continue;
      }
      const path = to === undefined ? own : destination(to, base, source);
      const other = tree.get(path);
      if (other && 'source' in other && other.source !== source)
        throw fileConflict(path, other.source, source);
      tree.set(path, { source });
    }
  }
  return tree;
}

function isStrayLink(source: string, homes: string[]): boolean {
  const real = realpathSync(source);
  const hidesSecret = isSecretFile(basename(real)) && !isSecretFile(basename(source));
  return hidesSecret || !homes.some((dir) => isWithin(dir, real));
}

/** Drops what `exclude` matches. A glob that matches a folder takes all that is in it. */
export function dropExcluded(tree: FileTree, exclude: Settings['exclude']): void {
  if (exclude.length === 0) return;
  const globs = exclude
    .filter((one) => typeof one === 'string')
    .map((glob) => glob.replace(/\/$/, ''));
  const matches = matcher(globs.filter((glob) => !glob.startsWith('!')));
  const spared = matcher(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const patterns = exclude.filter((one) => typeof one !== 'string');
  for (const path of tree.keys()) {
    // `search` ignores the position that a global RegExp remembers.
    const hit = matches(path) || patterns.some((pattern) => path.search(pattern) !== -1);
    if (hit && !spared(path)) tree.delete(path);
  }
}

function matcher(globs: string[]): (path: string) => boolean {
  const all = globs.flatMap(withPlainNames).flatMap((glob) => [glob, `${glob}/**`]);
  return picomatch(all, { dot: true });
}

/** The folder that a glob starts in. Leading names that exist are not read as patterns. */
function splitGlob(dir: string, from: string): { base: string; glob: string } {
  const parts = from.split('/');
  const leading = (count: number): string => `${parts.slice(0, count).join('/')}/`;
  const count = parts.findLastIndex((_, at) => at > 0 && existsSync(resolve(dir, leading(at))));
  const { base, glob } = picomatch.scan(parts.slice(Math.max(0, count)).join('/'), {
    unescape: true,
  });
  return { base: count > 0 ? leading(count) + base : base, glob };
}

function find(dir: string, from: string): { base: string; files: string[] } {
  // A path that exists is taken as it is, whatever glob characters it has.
  const literal = resolveWithin(dir, from);
  const stats = ifPresent(() => statSync(literal));
  if (stats?.isFile()) return { base: literal, files: [literal] };
  const { base, glob } = stats ? { base: from, glob: '**' } : splitGlob(dir, from);
  if (!glob) {
    throw new PackageSplitterError(
      'FILE_NOT_FOUND',
      `include names "${from}", which does not exist.`,
      {
        file: literal,
        hint: `Correct the path. A relative one starts at ${dir}.`,
      },
    );
  }
  const cwd = resolveWithin(dir, base);
  const namesSecrets = /\.env|\.npmrc|\.yarnrc/.test(basename(glob));
  const ignore = ['**/.git/**', ...(glob.includes('node_modules') ? [] : ['**/node_modules/**'])];
  const files = findFiles(glob, { cwd, dot: true, ignore })
    .filter((path) => namesSecrets || !isSecretFile(path))
    .toSorted(compareText);
  return { base: cwd, files: files.map((path) => join(cwd, path)) };
}

function destination(to: string, base: string, source: string): string {
  const target = to.replaceAll('\\', '/');
  if (source !== base) return posix.join(target, relativePath(base, source));
  return /(?:^|\/)\.?$/.test(target)
    ? posix.join(target, basename(source))
    : posix.normalize(target);
}
