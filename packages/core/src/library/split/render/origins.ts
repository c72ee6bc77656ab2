import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { pathFrom, stemOf } from '../codebase/paths.ts';
import type { Definition } from '../define/definition.ts';
import { holdsOwnFiles, rootOf } from '../define/roots.ts';
import type { SourceMapReader } from './source-map.ts';

/** Gives the absolute paths of the source files that a built file of a package came from. */
export type OriginReader = (pkg: Definition, path: string) => string[];

const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts', ''];

export function createOriginReader(codebase: Codebase, sourceMapOf: SourceMapReader): OriginReader {
  // The origins that the bundler or the file's source map reports.
  const reportedOriginsOf = memoize((path: string) => {
    const bundledSources = codebase.bundledSourcesOf(path);
    const mappedSources = sourceMapOf(path)?.sourceFiles ?? [];
    return [...new Set([...bundledSources, ...mappedSources])]
      .filter((file) => file !== undefined)
      .filter((file) => isOwnSource(codebase, file));
  });
  return (pkg, path) => {
    const origins = reportedOriginsOf(path);
    if (origins.length > 0) return origins;
    return [codebase.absolute(guessSource(codebase, pkg, path) ?? path)];
  };
}

function isOwnSource(codebase: Codebase, file: string): boolean {
  if (file.includes('node_modules')) return false;
  return codebase.tree.has(codebase.pathOf(file)) || existsSync(file);
}

/** A compiler keeps each file's path, so look for that path in the likely source folders. */
function guessSource(codebase: Codebase, pkg: Definition, path: string): string | undefined {
  const { tree, projectFolder } = codebase;
  const root = rootOf(pkg.roots, path);
  const stem = stemOf(pathFrom(root.dir, path));
  const sourceFolders =
    pkg.folder !== undefined && holdsOwnFiles(root)
      ? [pkg.folder]
      : [posix.join(projectFolder, 'src'), projectFolder];
  return sourceFolders
    .map((folder) => posix.join(folder, stem))
    .flatMap((sourceStem) => SOURCE_ENDINGS.map((ending) => sourceStem + ending))
    .find((candidate) => tree.has(candidate));
}
