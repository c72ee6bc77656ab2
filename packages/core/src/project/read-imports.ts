import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { memoize } from '../control/memoize.ts';
import type { External } from '../model/bundle.ts';
import { declaredEdges } from '../npm/graph.ts';
import { packageNameOf } from '../npm/specifier.ts';
import { ancestors, isWithin, readPackage, realFolder, relativePath } from './disk.ts';
import { packageDirOf, resolvePackage } from './installed-tree.ts';
import type { Import, Owner, Project } from './project.ts';

/** Gives a reader that keeps the externals that load a package, and finds whose import each is. */
export function createImportReader(project: Project): (externals: External[]) => Import[] {
  const manifestIn = memoize(readPackage);
  const realDir = memoize(realFolder);

  function ownerOf(importer: string, name: string): Owner | undefined {
    const from = realDir(withoutVirtual(dirname(importer)));
    const library = packageDirOf(join(from, 'file'));
    // The project itself may lie in some node_modules, as a package that builds on install does.
    if (library !== undefined && !isWithin(library, project.dir)) {
      const manifest = manifestIn(library);
      const found = resolvePackage(from, name);
      const resolved = found === undefined ? undefined : manifestIn(found);
      return manifest && { type: 'library', dir: library, manifest, resolved };
    }
    for (const dir of ancestors(from)) {
      if (isWithin(dir, project.dir)) break;
      if (!existsSync(join(dir, 'package.json'))) continue;
      const folder = relativePath(project.root, dir);
      const manifest = project.repository.manifest(folder);
      // One that only sets `type`, for instance, does not start a package.
      if (manifest.name !== undefined || declaredEdges(manifest).length > 0) {
        return { type: 'local', folder, manifest };
      }
    }
    return undefined;
  }

  return (externals) =>
    externals.flatMap((external) => {
      const name = packageNameOf(external.request);
      if (name === undefined) return [];
      const owner = external.importer === undefined ? undefined : ownerOf(external.importer, name);
      return { ...external, name, owner };
    });
}

/** Plug'n'Play shows a package that has peers at `__virtual__/<hash>/<levels up>/<path>`. */
function withoutVirtual(dir: string): string {
  const [, base, levels, rest] =
    /^(.*)[\\/]__virtual__[\\/][^\\/]+[\\/](\d+)[\\/](.*)$/.exec(dir) ?? [];
  return base === undefined ? dir : join(base, '../'.repeat(Number(levels)), rest ?? '');
}
