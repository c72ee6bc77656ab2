import { dump } from 'js-yaml';
import { isRecord, unlessEmpty } from '../../encoding/json.ts';
import type { Edge } from '../../npm/graph.ts';
import { listIn, recordIn, type Manifest } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { createShippedTest, type ShippedTest } from '../graph-lookups.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { planEmbeddedOverrides } from '../overrides.ts';
import { needsScriptApproval } from '../script-approvals.ts';
import type { Fields, PnpmDocument } from './document.ts';
import { adoptUsedOverrides } from './overrides.ts';
import { shipPatches, type ShippedPatch } from './patches.ts';
import { projectSettingsOf, WORKSPACE_FILE, type ProjectSettings } from './project-settings.ts';
import { withoutRuntimeDownloads } from './runtimes.ts';

/** Settings that hold for the artifact as they do for the project. None names a host or a path. */
const POLICIES = [
  'dangerouslyAllowAllBuilds',
  'strictDepBuilds',
  'minimumReleaseAge',
  'minimumReleaseAgeExclude',
  'trustPolicy',
  'trustPolicyExclude',
  'blockExoticSubdeps',
  'supportedArchitectures',
];
const BUILD_LISTS = ['onlyBuiltDependencies', 'neverBuiltDependencies', 'ignoredBuiltDependencies'];

/** The manifest and files that the graph needs, and the settings that the lockfile repeats. */
export function carrySettings(
  graph: PrunedGraph,
  document: PnpmDocument,
  repository: Repository,
  approvedNames: string[],
): InstallFiles & { lockfileFields: Fields } {
  const projectSettings = projectSettingsOf(repository);
  // pnpm reads `resolutions` as overrides, which would then have to be in the lockfile.
  const { resolutions: _resolutions, ...manifest }: Manifest = withoutRuntimeDownloads(
    structuredClone(graph.manifest),
  );
  const files: InstallFiles['files'] = new Map();
  const isShipped = createShippedTest(graph);

  const overrides = {
    ...adoptUsedOverrides(graph, manifest, document),
    // pnpm 8 would turn the path in such an override into an absolute one.
    ...(document.isLegacy ? {} : planEmbeddedOverrides(graph)),
  };
  const patches = shipPatches(graph, document, repository, files);
  const patchPaths = Object.fromEntries(patches.map(({ selector, path }) => [selector, path]));
  const artifactSettings: Fields = {
    ...unlessEmpty('overrides', overrides),
    ...unlessEmpty('patchedDependencies', patchPaths),
    packageExtensions:
      document.fields.packageExtensionsChecksum &&
      selectExtensions(projectSettings, isShipped, manifest.name),
    ...planBuildApprovals(projectSettings, isShipped, [
      ...listTarballsToApprove(graph),
      ...approvedNames,
    ]),
    ...Object.fromEntries(POLICIES.map((key) => [key, projectSettings.get(key)])),
    ...(hasRemoteSubdependency(graph) ? { blockExoticSubdeps: false } : undefined),
  };

  const { inManifest, inWorkspaceFile } = placeSettings(artifactSettings, projectSettings);
  // Without this file, pnpm would install a workspace that lies above the artifact.
  files.set(WORKSPACE_FILE, dump({ packages: [], ...inWorkspaceFile }, { lineWidth: -1 }));
  const pnpmField = { ...recordIn(manifest.pnpm), ...inManifest };
  return {
    manifest: { ...manifest, ...unlessEmpty('pnpm', pnpmField) },
    files,
    lockfileFields: buildLockfileFields(artifactSettings, patches, document),
  };
}

/**
 * Since version 11, pnpm lets only a workspace package depend on git or a URL. An embedded package
 * is no longer one, so its dependency would be refused.
 */
function hasRemoteSubdependency({ packages }: PrunedGraph): boolean {
  const isRemote = ({ target = '' }: Edge): boolean =>
    ['git', 'url'].includes(packages.get(target)?.origin.type ?? '');
  return [...packages.values()].some(({ edges }) => edges.some(isRemote));
}

/** One checksum in the lockfile covers all extensions, so they ship together or not at all. */
function selectExtensions(
  projectSettings: ProjectSettings,
  isShipped: ShippedTest,
  artifactName: string | undefined,
): unknown {
  const extensions = projectSettings.get('packageExtensions');
  const selectors = Object.keys(recordIn(extensions));
  const extendsArtifact = selectors.some(
    (selector) => splitDescriptor(selector).name === artifactName,
  );
  return selectors.some(isShipped) && !extendsArtifact ? extensions : undefined;
}

function planBuildApprovals(
  projectSettings: ProjectSettings,
  isShipped: ShippedTest,
  addedSelectors: string[],
): Fields {
  const approvals: Fields = {};
  for (const key of BUILD_LISTS) {
    const projectList = projectSettings.get(key);
    if (projectList === undefined) continue;
    const added = key === 'onlyBuiltDependencies' ? addedSelectors : [];
    approvals[key] = [...new Set([...listIn(projectList).filter(isShipped), ...added])].toSorted();
  }
  const allowBuilds = projectSettings.get('allowBuilds');
  if (isRecord(allowBuilds) || addedSelectors.length > 0) {
    const projectRules = Object.entries(recordIn(allowBuilds));
    approvals.allowBuilds = Object.fromEntries([
      ...projectRules.filter(([selector]) => isShipped(selector)),
      ...addedSelectors.map((selector) => [selector, true] as const),
    ]);
  }
  return approvals;
}

/** pnpm approves the scripts of a tarball by name and path, as in `a@file:vendor/a.tgz`. */
function listTarballsToApprove({ embedded, roots, packages }: PrunedGraph): string[] {
  return roots
    .filter(({ target = '' }) => needsScriptApproval(embedded.get(target)))
    .map(({ spec, target = '' }) => `${packages.get(target)?.name}@${spec}`);
}

/**
 * Puts each setting where the project has it. A setting that the project lacks goes to both places,
 * so that any version of pnpm finds it.
 */
function placeSettings(
  artifactSettings: Fields,
  projectSettings: ProjectSettings,
): Pick<ProjectSettings, 'inManifest' | 'inWorkspaceFile'> {
  const inManifest: Fields = {};
  const inWorkspaceFile: Fields = {};
  for (const [key, setting] of Object.entries(artifactSettings)) {
    if (setting === undefined) continue;
    const wasInManifest = key in projectSettings.inManifest;
    const wasInWorkspaceFile = key in projectSettings.inWorkspaceFile;
    if (wasInManifest || !wasInWorkspaceFile) inManifest[key] = setting;
    if (wasInWorkspaceFile || !wasInManifest) inWorkspaceFile[key] = setting;
  }
  return { inManifest, inWorkspaceFile };
}

function buildLockfileFields(
  artifactSettings: Fields,
  patches: ShippedPatch[],
  { fields }: PnpmDocument,
): Fields {
  const hasExtensions = artifactSettings.packageExtensions !== undefined;
  const lockedPatches = patches.map(
    ({ selector, hash, path, hasPath }) => [selector, hasPath ? { hash, path } : hash] as const,
  );
  // Version 6 also repeats the lists of packages to build.
  const repeatedLists = BUILD_LISTS.filter((key) => key in fields);
  return {
    overrides: artifactSettings.overrides,
    packageExtensionsChecksum: hasExtensions ? fields.packageExtensionsChecksum : undefined,
    ...unlessEmpty('patchedDependencies', Object.fromEntries(lockedPatches)),
    ...Object.fromEntries(repeatedLists.map((key) => [key, artifactSettings[key]])),
  };
}
