import { contentOf } from '../../files/file-content.ts';
import { resolveInTree } from '../../files/packages-in-tree.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { parsePublishedManifest, recordIn, type Manifest } from '../../npm/manifest.ts';
import { registryRange, sameVersion, satisfies } from '../../npm/specifier.ts';

/** The packages of a finished artifact that its own manifest, or its npm lockfile, does not allow. */
export function versionFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  manifest: Manifest,
): string[] {
  // An override may have moved a package out of its range.
  const forces =
    manifest.overrides ?? manifest.resolutions ?? manifest.pnpm ?? tree.get('pnpm-workspace.yaml');
  const outOfRange = Object.entries(forces ? {} : (manifest.dependencies ?? {})).flatMap(
    ([name, spec]) => {
      const { version } = packages.get(resolveInTree(tree, '', name) ?? '') ?? {};
      const range = registryRange(name, spec)?.range;
      return version && range && !satisfies(version, range)
        ? `package.json asks for ${name}@${spec}, but it has ${version}`
        : [];
    },
  );
  const lockfile = tree.get('package-lock.json');
  const locked =
    lockfile && !('link' in lockfile)
      ? recordIn(
          parsePublishedManifest('package-lock.json', contentOf(lockfile).toString()).packages,
        )
      : {};
  const drifted = [...packages].flatMap(([dir, { name, version }]) => {
    // Its place may differ from the lockfile's, so any entry of that name will do.
    const folder = dir.slice(dir.lastIndexOf('node_modules/'));
    const versions = Object.keys(locked)
      .filter((key) => key.endsWith(folder))
      .map((key) => recordIn(locked[key]).version)
      .filter((one) => typeof one === 'string');
    return version && versions.length > 0 && !versions.some((one) => sameVersion(one, version))
      ? `it has ${name}@${version}, but its lockfile has ${versions.join(' and ')}`
      : [];
  });
  return [...outOfRange, ...drifted];
}
