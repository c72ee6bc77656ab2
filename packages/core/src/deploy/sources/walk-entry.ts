import { join, posix } from 'node:path';
import type { BundleEntry, External } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { resolveExportedTargets } from '../../npm/package-exports.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import type { Context } from '../../project/context.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import { followScripts } from '../../trace/follow/follow-scripts.ts';
import type { UnresolvedLoad } from '../../trace/follow/trace-state.ts';
import { isAllowedMissing, judgeMisses } from '../../trace/judge-misses.ts';
import { ReachedFiles } from '../../trace/reached-files.ts';
import { createTreeResolver, type TreeResolver } from '../../trace/resolve/tree-resolver.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { ANY, CERTAINTY, fixedPrefixOf } from '../../trace/scan/script-scan.ts';

export interface EntryWalk {
  name: string;
  /** The files to start from. */
  roots: string[];
  /** The project's files, with no node_modules. */
  tree: FileTree;
  /** All of `tree` ships. Then only the loads that happen as the app starts have to resolve. */
  isWholePackage: boolean;
}

/** What a load that leads to none of the project's files means for the entry. */
interface LoadOutcome {
  /** The requests that packages have to supply. */
  requests: string[];
  /** The entry can do without those packages. */
  optional: boolean;
  /** Nothing accounts for the load, so it has to be reported. */
  isMiss: boolean;
}

/** Does a bundler's work for an entry that has none: finds its files and its externals. */
export async function walkEntry(
  context: Context,
  { name, roots, tree, isWholePackage }: EntryWalk,
  scanner: Scanner,
): Promise<BundleEntry> {
  const { project, settings } = context;
  const resolver = createProjectResolver(tree);
  const reached = new ReachedFiles(tree, resolver, scanner, targetPlatformOf(settings));
  for (const root of roots) reached.keepEntry(root);
  const unresolvedLoads = await followScripts({ tree, resolver, reached, options: settings.trace });

  // The tree has no node_modules, so every import of a package is among the unresolved loads.
  const externals: External[] = [];
  const missedLoads: UnresolvedLoad[] = [];
  for (const unresolvedLoad of unresolvedLoads) {
    const { path, load } = unresolvedLoad;
    const outcome = classifyLoad(unresolvedLoad, project.manifest, isWholePackage);
    for (const request of outcome.requests) {
      externals.push({
        request,
        importer: join(project.dir, path),
        optional: outcome.optional || isAllowedMissing(settings.trace, tree, path, request),
        esm: load.by === 'import',
      });
    }
    if (outcome.isMiss) missedLoads.push(unresolvedLoad);
  }
  judgeMisses(context, name, [], tree, missedLoads);

  const files = withLinksToFolders([...reached.reasons.keys()], tree);
  return { name, file: roots[0], files, externals, reasons: reached.reasons };
}

/** Creates a resolver in which a path that could be anything in the project matches nothing. */
function createProjectResolver(tree: FileTree): TreeResolver {
  const resolver = createTreeResolver(tree);
  return {
    ...resolver,
    match: (pattern) => (isWhollyUnknown(posix.normalize(pattern)) ? [] : resolver.match(pattern)),
  };
}

/** Whether a pattern is like `${ANY}` or `${ANY}/${ANY}`, with no known text but slashes. */
function isWhollyUnknown(pattern: string): boolean {
  return pattern.startsWith(ANY) && /^\/*$/.test(pattern.replaceAll(ANY, ''));
}

function classifyLoad(
  { load, certainty }: UnresolvedLoad,
  manifest: Manifest,
  isWholePackage: boolean,
): LoadOutcome {
  const { pattern, by } = load;
  const targets = pattern.startsWith('#')
    ? resolveExportedTargets(manifest, pattern, by)
    : [pattern];
  const requests = targets.filter((target) => packageNameOf(target) && !target.includes(ANY));
  if (!pattern.includes(ANY)) {
    const optional = certainty < (isWholePackage ? CERTAINTY.always : CERTAINTY.deferred);
    return { requests, optional, isMiss: requests.length === 0 && !optional };
  }
  // For a request such as `'pkg/locale/' + name`, ship the package. Tracing matches the files once
  // the package is in the artifact.
  const knownFolders = fixedPrefixOf(pattern).replace(/[^/]*$/, '');
  const packageName = packageNameOf(knownFolders);
  if (packageName !== undefined) return { requests: [packageName], optional: true, isMiss: false };
  return { requests, optional: true, isMiss: !isWholePackage };
}

/** Adds each link to a folder that holds one of the files, since a request may pass through it. */
function withLinksToFolders(reachedPaths: string[], tree: FileTree): string[] {
  const paths = [...reachedPaths];
  for (const [linkPath, file] of tree) {
    if (!('link' in file)) continue;
    const folderPrefix = `${posix.join(linkPath, '..', file.link)}/`;
    if (paths.some((path) => path.startsWith(folderPrefix))) paths.push(linkPath);
  }
  return paths;
}
