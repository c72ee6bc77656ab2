import { join, posix } from 'node:path';
import type { BundleEntry, External } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { exportedTargets } from '../../npm/package-exports.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import type { Context } from '../../project/context.ts';
import { targetPlatform } from '../../project/this-platform.ts';
import { createFollower, type UnresolvedLoad } from '../../trace/follow/follow-scripts.ts';
import { isAllowedMissing, judgeMisses } from '../../trace/judge-misses.ts';
import { createReachedFiles } from '../../trace/reached-files.ts';
import { createTreeResolver } from '../../trace/resolve/tree-resolver.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { ANY, CERTAINTY } from '../../trace/scan/script-scan.ts';

export interface EntryWalk {
  name: string;
  /** The files to start from. */
  roots: string[];
  /** The project's files, with no node_modules. */
  tree: FileTree;
  /** All of `tree` ships, so only what is loaded at once has to be there. */
  whole: boolean;
}

/** Does a bundler's part for code that has none: finds the files that it reaches, and its externals. */
export async function walkEntry(
  context: Context,
  { name, roots, tree, whole }: EntryWalk,
  scanner: Scanner,
): Promise<BundleEntry> {
  const { project, settings } = context;
  const resolver = createTreeResolver(tree);
  const { match } = resolver;
  // A path that may be anything in the project folder sweeps in none of it.
  resolver.match = (pattern) => (/^\0[\0/]*$/.test(posix.normalize(pattern)) ? [] : match(pattern));
  const reach = createReachedFiles(tree, resolver, scanner, targetPlatform(settings));
  const loose: UnresolvedLoad[] = [];
  for (const root of roots) reach.keep(root, { reason: 'bundle' }, CERTAINTY.always, true);
  await reach.run(createFollower(tree, resolver, reach, settings.trace, loose));

  const externals: External[] = [];
  const unresolved: UnresolvedLoad[] = [];
  for (const one of loose) {
    const { path, load, certainty } = one;
    const optional = certainty < (whole ? CERTAINTY.always : CERTAINTY.deferred);
    const targets = load.pattern.startsWith('#')
      ? exportedTargets(project.manifest, load.pattern, load.by)
      : [load.pattern];
    const requests = targets.filter((target) => packageNameOf(target) && !target.includes(ANY));
    // A computed path into a package, such as a locale, is for tracing to match once that is there.
    const computed = packageNameOf(load.pattern.split(ANY)[0]?.replace(/[^/]*$/, '') ?? '');
    const isComputed = load.pattern.includes(ANY);
    for (const request of isComputed && computed ? [computed] : requests) {
      externals.push({
        request,
        importer: join(project.dir, path),
        optional: optional || isComputed || isAllowedMissing(settings.trace, tree, path, request),
        esm: load.by === 'import',
      });
    }
    const settled = isComputed ? whole || computed !== undefined : requests.length > 0 || optional;
    if (!settled) unresolved.push(one);
  }
  judgeMisses(context, name, [], tree, unresolved);

  const files = [...reach.reasons.keys()];
  for (const [path, file] of tree) {
    const folder = 'link' in file && `${posix.join(path, '..', file.link)}/`;
    if (folder && files.some((one) => one.startsWith(folder))) files.push(path);
  }
  return { name, file: roots[0], files, externals, reasons: reach.reasons };
}
