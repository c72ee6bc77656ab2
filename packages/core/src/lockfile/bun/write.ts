import { integrityOf } from '../../encoding/digest.ts';
import { compareText, sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { isOptional, isPeer, type PlannedPackage } from '../../npm/graph.ts';
import { planLayout } from '../../npm/hoist.ts';
import { hasInstallScript, listIn, recordIn, type Manifest } from '../../npm/manifest.ts';
import type { Embedded, InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { withOverrides } from '../nested-overrides.ts';
import { embeddedOverrides } from '../overrides.ts';
import { shipPatch } from '../patch-files.ts';
import type { Entry } from './keys.ts';

interface Original {
  fields: Record<string, unknown>;
  repository: Repository;
  entryOf(pkg: PlannedPackage): Entry;
  /** The entries that a package carries in its tarball, by key below its own. */
  bundledIn(pkg: PlannedPackage): [string, Entry][];
}

export function writeBunLockfile(selection: PrunedGraph, original: Original): InstallFiles {
  const { fields, repository } = original;
  const files: InstallFiles['files'] = new Map();
  const packages = [...selection.packages.values()];
  const patches = packages.flatMap((pkg) =>
    (pkg.patches ?? []).map((path): [string, string] => [
      String(original.entryOf(pkg)[0]),
      shipPatch(files, repository, path),
    ]),
  );
  // The lockfile's overrides are the manifest's `overrides` or `resolutions`, resolved.
  const { resolutions: _resolutions, overrides: _overrides, ...given } = selection.manifest;
  const overridden = withOverrides(
    { ...selection, manifest: given },
    { overrides: fields.overrides },
  );
  const settings = {
    ...unlessEmpty('patchedDependencies', sortedRecord(patches)),
    ...unlessEmpty(
      'overrides',
      sortedRecord(
        Object.entries({ ...recordIn(overridden.overrides), ...embeddedOverrides(selection) }),
      ),
    ),
  };
  const trusted = trustedDependencies(selection, repository.manifest('.'));
  const manifest: Manifest = {
    ...overridden,
    ...settings,
    ...(trusted && { trustedDependencies: trusted }),
  };

  const entries = planLayout(selection).flatMap(({ path, pkg, linkTo }): [string, Entry][] => {
    const key = path.replaceAll('node_modules/', '');
    const tarball = selection.embedded.get(pkg.key);
    if (tarball) return [[key, tarballEntry(pkg, tarball)]];
    const bundled = linkTo ? [] : original.bundledIn(pkg);
    return [
      [key, original.entryOf(pkg)],
      ...bundled.map(([below, entry]): [string, Entry] => [key + below, entry]),
    ];
  });
  const { name, dependencies = {}, devDependencies, optionalDependencies } = manifest;
  const head = JSON.stringify(
    {
      lockfileVersion: fields.lockfileVersion,
      configVersion: fields.configVersion,
      workspaces: {
        '': {
          name,
          ...unlessEmpty('dependencies', dependencies),
          devDependencies,
          optionalDependencies,
        },
      },
      ...unlessEmpty('trustedDependencies', trusted ?? []),
      ...settings,
    },
    undefined,
    2,
  );
  const lines = entries
    .toSorted(([a], [b]) => depth(a) - depth(b) || compareText(a, b))
    .map(([key, entry]) => `    ${JSON.stringify(key)}: ${JSON.stringify(entry)}`);
  const text = `${head.slice(0, -2)},\n  "packages": {\n${lines.join(',\n')}\n  }\n}\n`;
  return { manifest, files: files.set('bun.lock', text) };
}

/** The list replaces Bun's built-in one, so it is kept even when empty, and never started here. */
function trustedDependencies(
  { packages, embedded }: PrunedGraph,
  project: Manifest,
): string[] | undefined {
  if (project.trustedDependencies === undefined) return undefined;
  const listed = listIn(project.trustedDependencies);
  const trusted = [...packages.values()].filter(({ key, name }) => {
    const tarball = embedded.get(key);
    return listed.includes(name) || (tarball?.files && hasInstallScript(tarball.manifest));
  });
  return [...new Set(trusted.map(({ name }) => name))].toSorted(compareText);
}

function tarballEntry(pkg: PlannedPackage, { path, data, manifest }: Embedded): Entry {
  const { dependencies, optionalDependencies, peerDependencies, bin } = manifest;
  const optionalPeers = pkg.edges
    .filter((edge) => isPeer(edge) && isOptional(edge))
    .map(({ name }) => name);
  const info = {
    dependencies,
    optionalDependencies,
    peerDependencies,
    ...unlessEmpty('optionalPeers', optionalPeers),
    bin,
  };
  return [`${pkg.name}@${path}`, info, integrityOf(data)];
}

function depth(key: string): number {
  return key.replace(/@[^/]+\//g, '').split('/').length;
}
