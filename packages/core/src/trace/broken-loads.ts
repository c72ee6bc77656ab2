import picomatch from 'picomatch';
import { PackageSplitterError } from '../errors/errors.ts';
import { manifestAt, packageOfPath } from '../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import { declaredEdges, isOptional } from '../npm/graph.ts';
import { listIn, recordIn } from '../npm/manifest.ts';
import { packageNameOf } from '../npm/specifier.ts';
import type { Settings } from '../options/settings.ts';
import { targetPlatform } from '../project/this-platform.ts';
import { createFollower, type UnresolvedLoad } from './follow/follow-scripts.ts';
import { createReachedFiles } from './reached-files.ts';
import { createTreeResolver } from './resolve/tree-resolver.ts';
import { isRuntimeFile, isScript } from './runtime-files.ts';
import type { Scanner } from './scan/scanner.ts';
import { ANY, CERTAINTY } from './scan/script-scan.ts';

/** The files that a finished artifact is started through: those given, named by its manifest, or all. */
export function startingFiles(tree: FileTree, globs: string[] | undefined, file: string): string[] {
  const scripts = [...tree.keys()].filter(
    (path) => isScript(path) && !path.includes(`${MODULES}/`),
  );
  const need = (found: string[], problem: string): string[] => {
    if (found.length > 0) return found;
    throw new PackageSplitterError('VERIFY_FAILED', problem, {
      file,
      hint: 'Name the files that are run with --entry, by their paths in the artifact.',
    });
  };
  if (globs) {
    return globs.flatMap((glob) =>
      need(
        tree.has(glob) ? [glob] : scripts.filter((path) => picomatch.isMatch(path, glob)),
        `It has no ${glob}.`,
      ),
    );
  }
  const { main, bin } = manifestAt(tree, '.') ?? {};
  const named = listIn([main, bin, ...Object.values(recordIn(bin))]).flatMap((path) =>
    need(
      createTreeResolver(tree).resolve('.', `./${path}`, 'require').slice(0, 1),
      `Its package.json names ${path}, which is not in it.`,
    ),
  );
  if (named.length > 0) return [...new Set(named)];
  return need(
    scripts.filter((path) => isRuntimeFile(path, undefined)),
    'It has no script to run.',
  );
}

/** Follows every load from `entries`, and describes those that lead to no file. */
export async function findBrokenLoads(
  tree: FileTree,
  entries: string[],
  settings: Settings,
  scanner: Scanner,
): Promise<{ sure: string[]; possible: string[] }> {
  const resolver = createTreeResolver(tree);
  const reach = createReachedFiles(tree, resolver, scanner, targetPlatform(settings));
  const loose: UnresolvedLoad[] = [];
  for (const entry of entries) reach.keep(entry, { reason: 'bundle' }, CERTAINTY.always, true);
  await reach.run(createFollower(tree, resolver, reach, {}, loose));
  const [sure, possible] = [new Set<string>(), new Set<string>()];
  for (const { path, load, certainty } of loose) {
    const name = packageNameOf(load.pattern);
    if (certainty === CERTAINTY.guarded || load.pattern.includes(ANY)) continue;
    const owner = packageOfPath(path);
    const edge = declaredEdges(manifestAt(tree, owner || '.') ?? {}).find(
      (one) => one.name === name,
    );
    if ((name && settings.isExcluded(name)) || (edge && isOptional(edge))) continue;
    // A bundler puts even a top-level import inside a function.
    const needed = certainty === CERTAINTY.always || owner === '' || edge !== undefined;
    (needed ? sure : possible).add(
      `${path}:${load.line} imports "${load.pattern}", which is not there`,
    );
  }
  return { sure: [...sure], possible: [...possible] };
}
