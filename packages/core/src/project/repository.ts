import { basename, join, resolve } from 'node:path';
import { lazy, memoize } from '../control/memoize.ts';
import { brokenFile, checkNoConflict, parseJson, type Source } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import type { Repository } from '../lockfile/lockfile.ts';
import type { Host } from '../model/host.ts';
import { listIn, recordIn, type Manifest } from '../npm/manifest.ts';
import { catalogNameOf } from '../npm/specifier.ts';
import type { DeclaredPaths } from './declared-paths.ts';
import { readText, relativePath } from './disk.ts';
import { createInstalledFinders } from './installed-tree.ts';
import { readStandInManifest } from './linked-folder.ts';
import { readBunLinker } from './read-bunfig.ts';
import { readYamlSettings } from './read-yaml-settings.ts';
import type { ManifestReader } from './workspaces.ts';

const CATALOG_PROTOCOL = 'catalog:';

interface RepositoryLayout {
  root: string;
  /** The folders of the workspace's packages. */
  members: string[];
  /** The folder that holds the top-level node_modules. */
  installRoot: string;
  readManifest: ManifestReader;
  getDeclaredPaths(): DeclaredPaths;
}

/**
 * Gives lockfile parsers access to the repository's other files. Each file is read once, when it is
 * first asked for, and the host is then told to watch it.
 */
export function openRepository(layout: RepositoryLayout, host: Host): Repository {
  const { root, members, installRoot, readManifest, getDeclaredPaths } = layout;
  function resolveAndWatch(path: string): string {
    const file = resolve(root, path);
    host.watch(file);
    return file;
  }
  const manifest = memoize((folder: string): Manifest => {
    const file = resolveAndWatch(join(folder, 'package.json'));
    const folderManifest = readManifest(resolve(root, folder));
    if (folderManifest) return folderManifest;
    // A pnpm or Lerna workspace needs no manifest at its root.
    if (folder === '.') return {};
    const standIn = readStandInManifest(resolve(root, folder), getDeclaredPaths());
    if (standIn) return standIn;
    throw createMissingManifestError(file);
  });
  const settings = memoize((path: string) => readYamlSettings(resolveAndWatch(path)) ?? {});
  // pnpm and Yarn keep catalogs in their settings files, and Bun in either part of the manifest.
  const getCatalogSources = lazy(() => [
    settings('pnpm-workspace.yaml'),
    settings('.yarnrc.yml'),
    recordIn(manifest('.').workspaces),
    manifest('.'),
  ]);

  return {
    manifest,
    settings,
    list: memoize((path) => readList(resolveAndWatch(path))),
    workspaces: new Map(
      members.map((dir) => [readManifest(dir)?.name ?? basename(dir), relativePath(root, dir)]),
    ),
    ...createInstalledFinders(installRoot, members),
    text: memoize((path) => readPatch(resolveAndWatch(path))),
    script: memoize((path) => readText(resolveAndWatch(path))),
    bunLinker: () => readBunLinker(root),
    catalogRange(name, spec) {
      if (!spec.startsWith(CATALOG_PROTOCOL)) return spec;
      const catalogName = catalogNameOf(spec);
      const range = findCatalogRange(getCatalogSources(), catalogName, name);
      if (range === undefined) throw createMissingEntryError(root, catalogName, name);
      return range;
    },
  };
}

function findCatalogRange(
  catalogSources: Record<string, unknown>[],
  catalogName: string,
  packageName: string,
): string | undefined {
  for (const { catalog, catalogs } of catalogSources) {
    // The default catalog is written either as `catalogs.default` or as `catalog`.
    const shorthand = catalogName === 'default' ? catalog : undefined;
    const ranges = recordIn(recordIn(catalogs)[catalogName] ?? shorthand);
    if (ranges[packageName] !== undefined) return String(ranges[packageName]);
  }
  return undefined;
}

function readPatch(file: string): string {
  const text = readText(file);
  if (text === undefined) {
    const problem = 'A patch that a shipped package needs is missing.';
    const hint = 'Restore it. A Docker build must copy it too.';
    throw new PackageSplitterError('FILE_NOT_FOUND', problem, { file, hint });
  }
  const hint = 'Restore the patch and the lockfile from version control, or make the patch again.';
  const source: Source = { file, text, code: 'PATCH_FAILED', hint };
  checkNoConflict(source);
  // Patches are copied into the artifact, and a lockfile can name any file as a patch, even `.env`.
  if (!isPatch(text)) throw brokenFile(source, 'it is named as a patch, but is not one');
  return text;
}

/** Whether the text is blank, or has the header of a diff or of a hunk. */
function isPatch(text: string): boolean {
  return text.trim() === '' || /^(?:diff --git|@@ -\d)/m.test(text);
}

function readList(file: string): string[] {
  const text = readText(file);
  const hint = 'Restore the file, or install the package that holds it.';
  if (text === undefined) {
    const problem = "A list that the package manager's settings name is missing.";
    throw new PackageSplitterError('FILE_NOT_FOUND', problem, { file, hint });
  }
  return listIn(parseJson({ file, text, code: 'MANIFEST_INVALID', hint }));
}

function createMissingManifestError(file: string): PackageSplitterError {
  const problem = 'The lockfile refers to a package here, but it has no manifest.';
  return new PackageSplitterError('MANIFEST_NOT_FOUND', problem, {
    file,
    hint:
      'Restore the folder (a Docker build must copy it too), or install again to update the ' +
      'lockfile.',
  });
}

function createMissingEntryError(
  root: string,
  catalogName: string,
  packageName: string,
): PackageSplitterError {
  const problem = `The ${catalogName} catalog has no entry for ${packageName}.`;
  return new PackageSplitterError('CONFIG_INVALID', problem, {
    file: root,
    hint: `Add ${packageName} to the catalog, and install.`,
  });
}
