import { dump } from 'js-yaml';
import { isRecord, unlessEmpty } from '../../encoding/json.ts';
import {
  hasInstallScript,
  listIn,
  recordIn,
  stringsIn,
  type Manifest,
} from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { adoptOverride, embeddedOverrides, overrideFits, packagesByName } from '../overrides.ts';
import { shipPatch } from '../patch-files.ts';
import { pnpmConfig, WORKSPACE_FILE, type PnpmConfig } from './project-settings.ts';
import { lockedPatches, patchHashOf, type PnpmDocument } from './document.ts';

type Fields = Record<string, unknown>;

/** Policies that hold for the artifact as they do for the project. None names a host or a path. */
const POLICIES =
  `dangerouslyAllowAllBuilds strictDepBuilds minimumReleaseAge minimumReleaseAgeExclude
  trustPolicy trustPolicyExclude blockExoticSubdeps supportedArchitectures`.split(/\s+/);
const BUILD_LISTS = ['onlyBuiltDependencies', 'neverBuiltDependencies', 'ignoredBuiltDependencies'];
/** Ends the parent in `parent@range>name`, and is not the `>` of a range. */
const PARENT_END = /(?<=[^ |@])>/;

export function overriddenName(selector: string): string {
  return splitDescriptor(selector.split(PARENT_END).at(-1) ?? '').name;
}

/** The settings that the selection needs: as files, and as the lockfile has to repeat them. */
export function carrySettings(
  selection: PrunedGraph,
  document: PnpmDocument,
  repository: Repository,
): InstallFiles & { locked: Fields } {
  const config = pnpmConfig(repository);
  // pnpm takes `resolutions` for overrides, which must then be in the lockfile.
  const { resolutions: _resolutions, ...manifest }: Manifest = structuredClone(selection.manifest);
  const files: InstallFiles['files'] = new Map();
  const names = new Set([...selection.packages.values()].map(({ name }) => name));
  const ships = (selector: string): boolean => names.has(splitDescriptor(selector).name);

  const overrides = {
    ...reachedOverrides(selection, manifest, document, ships),

    // pnpm 8 turns the path in an override into an absolute one.
    ...(!document.legacy && embeddedOverrides(selection)),
  };
  const patched = [...selection.packages.values()].filter(({ patches }) => patches);
  const patches = lockedPatches(document).flatMap((patch) => {
    const [source] = patched.find((pkg) => patchHashOf(pkg.source) === patch.hash)?.patches ?? [];
    return source !== undefined && ships(patch.selector)
      ? { ...patch, path: shipPatch(files, repository, source) }
      : [];
  });
  // One checksum covers all extensions, so they go together or not at all.
  const selectors = Object.keys(recordIn(config.get('packageExtensions')));
  const extended =
    selectors.some(ships) && !selectors.some((one) => splitDescriptor(one).name === manifest.name);

  const settings: Fields = {
    ...unlessEmpty('overrides', overrides),
    ...unlessEmpty(
      'patchedDependencies',
      Object.fromEntries(patches.map(({ selector, path }) => [selector, path])),
    ),
    ...(extended ? { packageExtensions: config.get('packageExtensions') } : {}),
    ...buildApprovals(selection, config, ships),
    ...Object.fromEntries(POLICIES.map((key) => [key, config.get(key)])),
  };
  // Each goes where the project has it. One that it lacks goes to both, for pnpm of any version.
  const placed = (here: Fields, there: Fields): Fields =>
    Object.fromEntries(
      Object.entries(settings).filter(
        ([key, value]) => value !== undefined && (key in here || !(key in there)),
      ),
    );
  // Without this file, pnpm would install a workspace that lies above the artifact.
  files.set(
    WORKSPACE_FILE,
    dump({ packages: [], ...placed(config.inWorkspace, config.inManifest) }, { lineWidth: -1 }),
  );
  const own = { ...recordIn(manifest.pnpm), ...placed(config.inManifest, config.inWorkspace) };
  const lockedPatch = patches.map(
    ({ selector, hash, path, hasPath }) => [selector, hasPath ? { hash, path } : hash] as const,
  );
  return {
    manifest: { ...manifest, ...unlessEmpty('pnpm', own) },
    files,
    locked: {
      ...unlessEmpty('overrides', overrides),
      packageExtensionsChecksum: extended ? document.fields.packageExtensionsChecksum : undefined,
      ...unlessEmpty('patchedDependencies', Object.fromEntries(lockedPatch)),
      // Version 6 repeats these as well.
      ...Object.fromEntries(
        BUILD_LISTS.filter((key) => key in document.fields).map((key) => [key, settings[key]]),
      ),
    },
  };
}

/** The lockfile's own list is used, in which `$name` and `catalog:` are already resolved. */
function reachedOverrides(
  selection: PrunedGraph,
  manifest: Manifest,
  { fields }: PnpmDocument,
  ships: (selector: string) => boolean,
): Fields {
  const all = Object.entries(stringsIn(fields.overrides) ?? {});
  if (all.length === 0) return {};
  const named = packagesByName(selection);
  return Object.fromEntries(
    all.filter(([selector, spec]) => {
      const [parent = '', child] = selector.split(PARENT_END);
      const name = overriddenName(selector);
      if (child !== undefined && !ships(parent)) return false;
      if (spec === '-') return child !== undefined;
      if (!named(name).some((pkg) => overrideFits(pkg, name, spec))) return false;
      return child !== undefined || adoptOverride(selection, manifest, name, spec);
    }),
  );
}

function buildApprovals(
  { embedded, roots, packages }: PrunedGraph,
  config: PnpmConfig,
  ships: (selector: string) => boolean,
): Fields {
  // A workspace's own scripts need no approval, but as a tarball it does, and by its path.
  const tarballs = roots.flatMap(({ spec, target = '' }) => {
    const { manifest, files } = embedded.get(target) ?? {};
    return manifest && files && hasInstallScript(manifest)
      ? `${packages.get(target)?.name}@${spec}`
      : [];
  });
  const approvals: Fields = {};
  for (const key of BUILD_LISTS.filter((one) => config.get(one) !== undefined)) {
    approvals[key] = [
      ...listIn(config.get(key)).filter(ships),
      ...(key === 'onlyBuiltDependencies' ? tarballs : []),
    ].toSorted();
  }
  const allowed = config.get('allowBuilds');
  if (isRecord(allowed) || tarballs.length > 0) {
    const reached = Object.entries(recordIn(allowed)).filter(([selector]) => ships(selector));
    approvals.allowBuilds = Object.fromEntries([
      ...reached,
      ...tarballs.map((one) => [one, true] as const),
    ]);
  }
  return approvals;
}
