import picomatch from 'picomatch';
import { memoize } from '../../control/memoize.ts';
import { readIncluded } from '../../files/included-files.ts';
import type { Bundle, BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import type { Context } from '../../project/context.ts';
import { withNamedPackages } from '../../trace/named-packages.ts';
import { isScript } from '../../trace/runtime-files.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { selectArtifacts, type SelectedArtifact } from '../plan/select-artifacts.ts';
import type { SourceEntry } from './find-entries.ts';
import { selectByEntries, selectWholePackage, type SelectedSources } from './select-sources.ts';
import { walkEntry } from './walk-entry.ts';

export type SourceOptions = Pick<Config, 'entry' | 'pickScripts' | 'omitScripts'>;

/**
 * Describes a project's own files in the way that a bundler describes its output. The bundle has
 * the files that the entries reach if the `entry` option is set, and otherwise the whole package.
 */
export async function readSources(
  context: Context,
  options: SourceOptions,
  scanner: Scanner,
): Promise<Bundle> {
  const { project, settings } = context;
  const { manifest, dir } = project;
  const isWholePackage = options.entry === undefined;
  if (!isWholePackage && (options.pickScripts ?? options.omitScripts))
    throw invalidOptionsError([
      'pickScripts and omitScripts are for a whole package, not for `entry`.',
    ]);
  const selection = isWholePackage
    ? await selectWholePackage(context, options)
    : selectByEntries(context, options.entry);
  const { sources } = selection;
  const type = manifest.type === 'module' ? 'module' : 'commonjs';

  // A walk depends on its artifact's settings, so first assign the entries to artifacts by name.
  const outline: Bundle = { dir, type, entries: selection.entries.map(toEmptyEntry), files: [] };
  const artifacts = selectArtifacts(project, outline, settings);
  const entries = await walkEntries(context, selection, artifacts, isWholePackage, scanner);

  const paths = [...sources.tree.keys()];
  if (isWholePackage) return { dir, type, entries, files: paths, sources };
  const reachedPaths = new Set(['package.json', ...entries.flatMap((entry) => entry.files)]);
  const files = paths.filter((path) => reachedPaths.has(path));
  return withNamedPackages(context, { dir, type, entries, files, sources }, artifacts, scanner);
}

/** An entry that is in several artifacts is walked once for each distinct `settings` among them. */
async function walkEntries(
  context: Context,
  { sources, entries }: SelectedSources,
  artifacts: SelectedArtifact[],
  isWholePackage: boolean,
  scanner: Scanner,
): Promise<BundleEntry[]> {
  const { manifest } = context.project;
  // The code may also load the files that the `include` option adds.
  const readVisibleFiles = memoize(
    (settings: Settings): FileTree =>
      new Map([...sources.tree, ...readIncluded({ ...context, settings }, [])]),
  );
  const bundleEntries: BundleEntry[] = [];
  for (const { name, roots } of entries) {
    const settingsOfArtifacts = artifacts
      .filter(({ bundle }) => bundle.entries.some((entry) => entry.name === name))
      .map(({ settings }) => settings);
    if (settingsOfArtifacts.length === 0)
      bundleEntries.push(...entries.filter((entry) => entry.name === name).map(toEmptyEntry));
    for (const settings of new Set(settingsOfArtifacts)) {
      const allRoots = [...roots, ...findTraceIncludedScripts(sources.tree, settings)];
      const walk = { name, roots: allRoots, tree: readVisibleFiles(settings), isWholePackage };
      const entry = await walkEntry({ ...context, settings }, walk, scanner);
      bundleEntries.push(isWholePackage ? toWholePackageEntry(entry, roots, manifest) : entry);
    }
  }
  return bundleEntries;
}

function findTraceIncludedScripts(tree: FileTree, settings: Settings): string[] {
  const isIncluded = picomatch([...(settings.trace.include ?? [])], { dot: true });
  return [...tree.keys()].filter((path) => isIncluded(path) && isScript(path));
}

function toEmptyEntry({ name }: SourceEntry): BundleEntry {
  return { name, file: undefined, files: [], externals: [] };
}

/**
 * The files of a whole package belong to every artifact, so its entry lists none. A package that
 * has a `bin` gets no file to load either, because loading a program would run it.
 */
function toWholePackageEntry(entry: BundleEntry, roots: string[], manifest: Manifest): BundleEntry {
  return { ...entry, files: [], file: manifest.bin ? undefined : roots[0] };
}
