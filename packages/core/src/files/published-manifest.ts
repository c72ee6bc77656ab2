import { unlessEmpty } from '../encoding/json.ts';
import type { Lockfile } from '../lockfile/lockfile.ts';
import { isLocal, isPeer, type LockedPackage } from '../npm/graph.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';

/**
 * The manifest's fields that pnpm and Yarn replace with those of `publishConfig`. The other keys of
 * `publishConfig` are settings for publishing, such as `registry`.
 */
const REPLACEABLE_FIELDS = new Set([
  'bin',
  'browser',
  'cpu',
  'engines',
  'exports',
  'imports',
  'libc',
  'main',
  'module',
  'os',
  'type',
  'types',
  'typesVersions',
  'typings',
]);
const INSTALL_SCRIPTS = new Set(['preinstall', 'install', 'postinstall']);
const REPOSITORY_PROTOCOL = /^(?:workspace|link|file|portal|catalog|patch):/;
/** Matches a spec that starts with `/`, `./` or `../`. */
const PATH_SPEC = /^\.{0,2}\//;

/** A local package's manifest as it would be published: nothing in it refers to the repository. */
export function toPublishedManifest(
  manifest: Manifest,
  pkg: LockedPackage,
  lockfile: Lockfile,
): Manifest {
  const {
    devDependencies: _devDependencies,
    workspaces: _workspaces,
    packageManager: _packageManager,
    publishConfig: _publishConfig,
    scripts,
    ...keptFields
  } = withPublishConfig(manifest);
  const installScripts = Object.entries(scripts ?? {}).filter(([key]) => INSTALL_SCRIPTS.has(key));
  return {
    ...keptFields,
    ...unlessEmpty('scripts', Object.fromEntries(installScripts)),
    name: pkg.name,
    version: pkg.version,
    dependencies: toPublishedSection(manifest.dependencies, pkg, lockfile),
    optionalDependencies: toPublishedSection(manifest.optionalDependencies, pkg, lockfile),
    peerDependencies: toPublishedSection(manifest.peerDependencies, pkg, lockfile),
    // The package's dependencies are installed from the lockfile like any others, and not bundled.
    bundleDependencies: undefined,
    bundledDependencies: undefined,
  };
}

/** Returns the manifest with the fields that its `publishConfig` replaces. */
export function withPublishConfig(manifest: Manifest): Manifest {
  const replacements = Object.entries(recordIn(manifest.publishConfig)).filter(([key]) =>
    REPLACEABLE_FIELDS.has(key),
  );
  return { ...manifest, ...Object.fromEntries(replacements) };
}

function toPublishedSection(
  section: Record<string, string> | undefined,
  pkg: LockedPackage,
  lockfile: Lockfile,
): Record<string, string> | undefined {
  if (!section) return undefined;
  const entries = Object.entries(section).map(([name, spec]): [string, string] => [
    name,
    toPublishedSpec(name, spec, pkg, lockfile),
  ]);
  return Object.fromEntries(entries);
}

/** Replaces a spec that works only in the repository, such as `workspace:*`, with a version. */
function toPublishedSpec(
  name: string,
  declaredSpec: string,
  pkg: LockedPackage,
  lockfile: Lockfile,
): string {
  const edge = pkg.edges.find((candidate) => candidate.name === name);
  const target = edge?.target === undefined ? undefined : lockfile.get(edge.target);
  // The edge has the range that the catalog gives for this name.
  const spec = edge && declaredSpec.startsWith('catalog:') ? edge.spec : declaredSpec;
  if (needsRepository(spec)) return target ? target.version : '*';
  // A plain range that resolved to a local package is pinned too, unless it is a peer's range.
  const isLocalDependency = edge && target && !isPeer(edge) && isLocal(target);
  return isLocalDependency ? target.version : spec;
}

/** Whether a spec has a protocol or a path that works only inside the repository. */
export function needsRepository(spec: string): boolean {
  return REPOSITORY_PROTOCOL.test(spec) || PATH_SPEC.test(spec);
}
