// Tracing for a finished artifact, which any tool may have made. It only looks for broken loads.
import picomatch from 'picomatch';
import { PackageSplitterError } from '../errors/errors.ts';
import { manifestAt } from '../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import { isOptional } from '../npm/graph.ts';
import { listIn, recordIn } from '../npm/manifest.ts';
import { packageNameOf } from '../npm/specifier.ts';
import type { Settings } from '../options/settings.ts';
import { targetPlatformOf } from '../project/this-platform.ts';
import { declaredEdgesOf, isInApp } from './file-owner.ts';
import { followScripts } from './follow/follow-scripts.ts';
import type { UnresolvedLoad } from './follow/trace-state.ts';
import { ReachedFiles } from './reached-files.ts';
import { createTreeResolver } from './resolve/tree-resolver.ts';
import { isRuntimeFile, isScript } from './runtime-files.ts';
import type { Scanner } from './scan/scanner.ts';
import { ANY, CERTAINTY } from './scan/script-scan.ts';

/** Descriptions of the loads that lead to no file. */
interface BrokenLoads {
  /** The artifact needs these to work. */
  sure: string[];
  /** These are in a package's code that may never run. */
  possible: string[];
}

/**
 * Finds the files that an artifact is started through. They are those that `globs` match, or else
 * those that its package.json names, or else all of its own scripts. `artifactPath` is for errors.
 */
export function findStartingFiles(
  tree: FileTree,
  globs: string[] | undefined,
  artifactPath: string,
): string[] {
  const appScripts = [...tree.keys()].filter(
    (path) => isScript(path) && !path.includes(`${MODULES}/`),
  );
  if (globs) {
    return globs.flatMap((glob) => {
      if (tree.has(glob)) return [glob];
      const matchingScripts = appScripts.filter((path) => picomatch.isMatch(path, glob));
      if (matchingScripts.length === 0) throw createEntryError(`It has no ${glob}.`, artifactPath);
      return matchingScripts;
    });
  }
  const manifestEntries = findManifestEntries(tree, artifactPath);
  if (manifestEntries.length > 0) return manifestEntries;
  const runtimeScripts = appScripts.filter((path) => isRuntimeFile(path, undefined));
  if (runtimeScripts.length === 0) throw createEntryError('It has no script to run.', artifactPath);
  return runtimeScripts;
}

/** Follows every load from `entries`, and describes those that lead to no file. */
export async function findBrokenLoads(
  tree: FileTree,
  entries: string[],
  settings: Settings,
  scanner: Scanner,
): Promise<BrokenLoads> {
  const resolver = createTreeResolver(tree);
  const reached = new ReachedFiles(tree, resolver, scanner, targetPlatformOf(settings));
  for (const entry of entries) reached.keepEntry(entry);
  const unresolvedLoads = await followScripts({ tree, resolver, reached, options: {} });

  const descriptions = { sure: new Set<string>(), possible: new Set<string>() };
  for (const unresolvedLoad of unresolvedLoads) {
    const severity = severityOf(unresolvedLoad, tree, settings);
    if (!severity) continue;
    const { path, load } = unresolvedLoad;
    descriptions[severity].add(
      `${path}:${load.line} imports "${load.pattern}", which is not there`,
    );
  }
  return { sure: [...descriptions.sure], possible: [...descriptions.possible] };
}

/** Gives `undefined` for a load that is allowed to fail, or whose request is unknown. */
function severityOf(
  { path, load, certainty }: UnresolvedLoad,
  tree: FileTree,
  settings: Settings,
): keyof BrokenLoads | undefined {
  if (certainty === CERTAINTY.guarded || load.pattern.includes(ANY)) return undefined;
  const name = packageNameOf(load.pattern);
  if (name && settings.isExcluded(name)) return undefined;
  const declaredEdge = declaredEdgesOf(tree, path).find((edge) => edge.name === name);
  if (declaredEdge) return isOptional(declaredEdge) ? undefined : 'sure';
  // All of the app's loads count, since a bundler puts even a top-level import inside a function.
  return certainty === CERTAINTY.always || isInApp(path) ? 'sure' : 'possible';
}

/** Resolves the `main` and `bin` of the artifact's package.json. */
function findManifestEntries(tree: FileTree, artifactPath: string): string[] {
  const { main, bin } = manifestAt(tree, '.') ?? {};
  const resolver = createTreeResolver(tree);
  const files = listIn([main, bin, ...Object.values(recordIn(bin))]).map((path) => {
    const [file] = resolver.resolve('.', `./${path}`, 'require');
    if (file !== undefined) return file;
    throw createEntryError(`Its package.json names ${path}, which is not in it.`, artifactPath);
  });
  return [...new Set(files)];
}

function createEntryError(problem: string, artifactPath: string): PackageSplitterError {
  return new PackageSplitterError('VERIFY_FAILED', problem, {
    file: artifactPath,
    hint: 'Name the files that are run with --entry, by their paths in the artifact.',
  });
}
