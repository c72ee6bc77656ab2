import { dump } from 'js-yaml';
import { unlessEmpty } from '../../encoding/json.ts';
import { isPeer, type PlannedPackage } from '../../npm/graph.ts';
import { mergeFields } from '../../npm/manifest-fields.ts';
import { recordIn } from '../../npm/manifest.ts';
import { allEdgesOf, createShippedTest, type ShippedTest } from '../graph-lookups.ts';
import type { PrunedGraph, Repository } from '../lockfile.ts';
import { needsScriptApproval } from '../script-approvals.ts';
import { entryAt, type BerryDocument } from './document.ts';
import { findExtensions, mayHaveOtherBuiltins } from './extensions.ts';
import { SETTINGS_FILE } from './project-settings.ts';
import type { BerryReader } from './read.ts';

/** Settings that the lockfile or the install depends on. None names a registry or a path. */
const CARRIED_SETTINGS = [
  'approvedGitRepositories',
  'checksumBehavior',
  'enableScripts',
  'npmMinimalAgeGate',
  'npmPreapprovedPackages',
  'supportedArchitectures',
];

/** The artifact's .yarnrc.yml. */
export function renderSettings(graph: PrunedGraph, reader: BerryReader, rootName: string): string {
  const projectSettings = reader.repository.settings(SETTINGS_FILE);
  // Yarn would take the artifact itself for a package that has its name and a fitting version.
  const hasNamesake = allEdgesOf(graph).some(({ name }) => name === rootName);
  const settings = {
    // Plain Node has to load the artifact, so it never uses Plug'n'Play.
    nodeLinker: 'node-modules',
    compressionLevel: compressionLevelOf(reader.document),
    enableTransparentWorkspaces: hasNamesake ? false : undefined,
    ...Object.fromEntries(CARRIED_SETTINGS.map((key) => [key, projectSettings[key]])),
    ...unlessEmpty('packageExtensions', planExtensions(graph, reader)),
  };
  return dump(settings, { skipInvalid: true, lineWidth: -1 });
}

/** The artifact's `dependenciesMeta`, which approves or denies its packages' install scripts. */
export function planDependenciesMeta(
  graph: PrunedGraph,
  repository: Repository,
): Record<string, unknown> {
  const projectMeta = repository.manifest('.').dependenciesMeta;
  const dependenciesMeta = selectShipped(projectMeta, createShippedTest(graph));
  // Yarn knows a tarball by the name that it is asked for under.
  for (const { name, target = '' } of allEdgesOf(graph)) {
    if (needsScriptApproval(graph.embedded.get(target))) dependenciesMeta[name] ??= { built: true };
  }
  return dependenciesMeta;
}

/**
 * The level that the checksums were made with. It is taken from the cache key, as in `10c0`, since
 * the setting may come from outside the project. With no checksums, there may be no key.
 */
function compressionLevelOf({ metadata: { cacheKey } }: BerryDocument): unknown {
  if (typeof cacheKey !== 'string') return undefined;
  const level = /c(\d)$/.exec(cacheKey)?.[1];
  return level === undefined ? 'mixed' : Number(level);
}

function planExtensions(graph: PrunedGraph, reader: BerryReader): Record<string, unknown> {
  const { packageExtensions } = reader.repository.settings(SETTINGS_FILE);
  let extensions = selectShipped(packageExtensions, createShippedTest(graph));
  if (!mayHaveOtherBuiltins(reader.document)) return extensions;
  // An entry that the installing Yarn finds no use for would fail its immutable install.
  for (const pkg of graph.packages.values()) {
    const dependencies = listBuiltinDependencies(reader, pkg);
    if (Object.keys(dependencies).length === 0) continue;
    extensions = mergeFields(extensions, { [`${pkg.name}@${pkg.version}`]: { dependencies } });
  }
  return extensions;
}

/** The dependencies that a registry package has only through Yarn's built-in extensions. */
function listBuiltinDependencies(reader: BerryReader, pkg: PlannedPackage): object {
  const builtins = findExtensions(reader.extensions, pkg.name, pkg.version).filter(
    ({ isBuiltin }) => isBuiltin,
  );
  const ownSpecs = entryAt(reader.document, pkg.source).dependencies ?? {};
  const addedEdges = pkg.edges.filter(
    (edge) =>
      !isPeer(edge) &&
      !Object.hasOwn(ownSpecs, edge.name) &&
      builtins.some(({ fields }) => recordIn(fields.dependencies)[edge.name] === edge.spec),
  );
  return Object.fromEntries(addedEdges.map(({ name, spec }) => [name, spec]));
}

function selectShipped(bySelector: unknown, isShipped: ShippedTest): Record<string, unknown> {
  const pairs = Object.entries(recordIn(bySelector));
  return Object.fromEntries(pairs.filter(([selector]) => isShipped(selector)));
}
