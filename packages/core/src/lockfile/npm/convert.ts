import { groupBy, memoize } from '../../control/memoize.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import {
  findKeysReachedWithout,
  subgraph,
  type Graph,
  type LockedPackage,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { bundledNames, hasInstallScript } from '../../npm/manifest.ts';
import { platformInName } from '../../npm/platform.ts';
import { allEdgesOf } from '../graph-lookups.ts';
import type { InstallFiles, Lockfile, PrunedGraph, Repository } from '../lockfile.ts';
import type { Entry } from './document.ts';
import { normalizeBin } from './tarball.ts';
import { renderNpmInstallFiles } from './write.ts';

type EntryLookup = (pkg: PlannedPackage) => Entry;

/** Wraps a lockfile of any format, so that it writes a package-lock.json with the same versions. */
export function convertToNpm(lockfile: Lockfile, repository: Repository): Lockfile {
  return {
    ...lockfile,
    appliesPatches: false,
    listUnwritable: () => [],
    write(graph) {
      lockfile.checkNoConflicts?.(graph);
      return renderConvertedFiles(dropImpliedEdges(graph), lockfile, repository);
    },
  };
}

/** An implied edge matters only to the package manager that locked it. */
function dropImpliedEdges(graph: PrunedGraph): PrunedGraph {
  const { roots, packages } = subgraph(graph, ({ implied }) => !implied);
  const unresolvedRoots = graph.roots.filter(({ target }) => target === undefined);
  return { ...graph, packages, roots: [...unresolvedRoots, ...roots] };
}

function renderConvertedFiles(
  graph: PrunedGraph,
  lockfile: Lockfile,
  repository: Repository,
): InstallFiles {
  const entryOf = createEntryLookup(graph, lockfile, repository);
  return renderNpmInstallFiles(graph, {
    fileName: 'package-lock.json',
    version: 3,
    // Overrides need no translation, because each entry declares the versions that it resolves to.
    rootManifest: { allowScripts: planScriptDenials(graph, lockfile, entryOf) },
    entryOf,
    // npm unpacks a bundle that its lockfile does not announce, and leaves it as it is.
    bundledEntriesOf: () => [],
    bundledNamesOf: memoize(({ name, version }: PlannedPackage) =>
      bundledNames(repository.installed(name, version)?.manifest ?? {}),
    ),
  });
}

function createEntryLookup(graph: Graph, lockfile: Lockfile, repository: Repository): EntryLookup {
  const requiredKeys = findKeysReachedWithout(graph, 'optional');
  const aliasEdges = allEdgesOf(graph).filter(
    ({ name, target = '' }) => graph.packages.get(target)?.name !== name,
  );
  const aliasEdgesByTarget = groupBy(aliasEdges, ({ target }) => target);
  return memoize(({ key, source }: PlannedPackage) => {
    const aliases = (aliasEdgesByTarget.get(key) ?? []).map(({ name }) => name);
    const isOptional = !requiredKeys.has(key);
    return buildEntry(lockfile.get(source), aliases, isOptional, repository);
  });
}

function buildEntry(
  pkg: LockedPackage,
  aliases: string[],
  isOptional: boolean,
  repository: Repository,
): Entry {
  const { name, version, origin } = pkg;
  // Yarn 1 records no platforms, and does not install the packages that are for other machines.
  // For an optional package that is not installed, the name is the only clue.
  const mayBeForOtherPlatform = pkg.peersUnknown && isOptional;
  const platform = pkg.platform ?? (mayBeForOtherPlatform ? platformInName(name) : undefined);
  const installedManifest = [name, ...aliases]
    .map((installedName) => repository.installed(installedName, version))
    .find(Boolean)?.manifest;
  // npm runs no install script unless the lockfile announces it, and ignores a false announcement.
  const mayHaveInstallScript = !installedManifest || hasInstallScript(installedManifest);
  return {
    version,
    resolved: 'url' in origin ? origin.url : undefined,
    integrity: pkg.integrity,
    hasInstallScript: mayHaveInstallScript || undefined,
    bin: normalizeBin(name, installedManifest?.bin ?? pkg.bin),
    ...unlessEmpty('cpu', platform?.cpu ?? []),
    ...unlessEmpty('libc', platform?.libc ?? []),
    ...unlessEmpty('os', platform?.os ?? []),
  };
}

/** npm runs the scripts of any package that `allowScripts` omits, so only denials are listed. */
function planScriptDenials(
  graph: PrunedGraph,
  lockfile: Lockfile,
  entryOf: EntryLookup,
): Record<string, boolean> {
  const denials: [string, boolean][] = [];
  for (const pkg of graph.packages.values()) {
    if (graph.embedded.has(pkg.key) || !entryOf(pkg).hasInstallScript) continue;
    if (lockfile.mayBuild(pkg.name) === false) denials.push([pkg.name, false]);
  }
  return Object.fromEntries(denials);
}
