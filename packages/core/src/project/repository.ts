import { basename, join, resolve } from 'node:path';
import { lazy, memoize } from '../control/memoize.ts';
import { brokenFile, checkNoConflict, parseJson, type Source } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import type { Repository } from '../lockfile/lockfile.ts';
import type { Host } from '../model/host.ts';
import { listIn, recordIn, type Manifest } from '../npm/manifest.ts';
import { readText, relativePath } from './disk.ts';
import { createInstalledFinder } from './installed-tree.ts';
import { readYamlSettings } from './workspaces.ts';

interface Layout {
  root: string;
  /** The folders of the workspace's packages. */
  members: string[];
  /** The folder that holds the top of the installed tree. */
  top: string;
  manifestIn(dir: string): Manifest | undefined;
}

/** Reads what a lockfile reader asks about the repository, when it asks, and once. */
export function openRepository({ root, members, top, manifestIn }: Layout, host: Host): Repository {
  const watched = (path: string): string => {
    const file = resolve(root, path);
    host.watch(file);
    return file;
  };
  const manifest = memoize((folder: string): Manifest => {
    const file = watched(join(folder, 'package.json'));
    // A pnpm or Lerna workspace needs no manifest at its root.
    const found = manifestIn(resolve(root, folder)) ?? (folder === '.' ? {} : undefined);
    if (found) return found;
    throw new PackageSplitterError(
      'MANIFEST_NOT_FOUND',
      'The lockfile refers to a package here, but it has no manifest.',
      {
        file,
        hint: 'Restore the folder (a Docker build must copy it too), or install again to update the lockfile.',
      },
    );
  });
  const settings = memoize((path: string) => readYamlSettings(watched(path)) ?? {});
  const catalogHolders = lazy(() => [
    settings('pnpm-workspace.yaml'),
    settings('.yarnrc.yml'),
    recordIn(manifest('.').workspaces),
    manifest('.'),
  ]);

  return {
    manifest,
    settings,
    list: memoize((path) => readList(watched(path))),
    workspaces: new Map(
      members.map((dir) => [manifestIn(dir)?.name ?? basename(dir), relativePath(root, dir)]),
    ),
    installed: createInstalledFinder(top, members),
    text: memoize((path) => {
      const file = watched(path);
      const text = readText(file);
      if (text !== undefined) return checkedPatch(file, text);
      throw new PackageSplitterError(
        'FILE_NOT_FOUND',
        'A patch that a shipped package needs is missing.',
        {
          file,
          hint: 'Restore it. A Docker build must copy it too.',
        },
      );
    }),
    catalogRange(name, spec) {
      if (!spec.startsWith('catalog:')) return spec;
      const catalog = spec.slice('catalog:'.length).trim() || 'default';
      const range = catalogHolders()
        .map(
          (holder) =>
            recordIn(holder.catalogs)[catalog] ??
            (catalog === 'default' ? holder.catalog : undefined),
        )
        .map((entries) => recordIn(entries)[name])
        .find((one) => one !== undefined);
      if (range !== undefined) return String(range);
      throw new PackageSplitterError(
        'CONFIG_INVALID',
        `The ${catalog} catalog has no entry for ${name}.`,
        {
          file: root,
          hint: `Add ${name} to the catalog, and install.`,
        },
      );
    },
  };
}

/** A patch ships, and a lockfile can give any file that name: `.env`, for one. */
function checkedPatch(file: string, text: string): string {
  const hint = 'Restore the patch and the lockfile from version control, or make the patch again.';
  const source: Source = { file, text, code: 'PATCH_FAILED', hint };
  checkNoConflict(source);
  if (text.trim() === '' || /^(?:diff --git|@@ -\d)/m.test(text)) return text;
  throw brokenFile(source, 'it is named as a patch, but is not one');
}

function readList(file: string): string[] {
  const text = readText(file);
  const hint = 'Restore the file, or install the package that holds it.';
  if (text !== undefined) return listIn(parseJson({ file, text, code: 'MANIFEST_INVALID', hint }));
  const problem = "A list that the package manager's settings name is missing.";
  throw new PackageSplitterError('FILE_NOT_FOUND', problem, { file, hint });
}
