import { groupBy } from '../../control/memoize.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { contentOf } from '../../files/file-content.ts';
import { packagesInTree, resolveInTree } from '../../files/packages-in-tree.ts';
import { topFolderOf, type ArtifactFile, type FileTree } from '../../model/file-tree.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { runtimeTargets, type Manifest } from '../../npm/manifest.ts';
import { mentions } from '../node-modules/package-files.ts';

/** A folder at the top of node_modules, with all that is nested in it. It moves whole or not at all. */
export interface LayerUnit {
  name: string;
  /** Equal for units with the same files. */
  id: string;
  files: [string, ArtifactFile][];
  /** The other units that its packages resolve. */
  needs: Set<string>;
  /** It may load those with `import`, which does not look in a layer. */
  imports: boolean;
}

/** With `byContent`, files are compared by what they hold, not by where they come from. */
export function unitsOf(tree: FileTree, byContent: boolean): Map<string, LayerUnit> {
  const units = new Map<string, LayerUnit>();
  for (const [name, files] of groupBy(tree, ([path]) => topFolderOf(path))) {
    if (name === undefined || name === '.bin') continue;
    const id = fingerprint(
      files.flatMap(([path, file]) => [
        path,
        'link' in file ? file.link : 'source' in file && !byContent ? file.source : contentOf(file),
      ]),
    );
    units.set(name, {
      name,
      id,
      files,
      needs: new Set(),
      imports: files.some(([path]) => path.endsWith('.mjs')),
    });
  }
  for (const [dir, manifest] of packagesInTree(tree)) {
    const unit = units.get(topFolderOf(`${dir}/`) ?? '');
    if (!unit) continue;
    unit.imports ||= hasModuleCode(manifest);
    for (const { name } of declaredEdges(manifest)) {
      const needed = topFolderOf(`${resolveInTree(tree, dir, name)}/`);
      if (needed !== undefined && needed !== unit.name) unit.needs.add(needed);
    }
  }
  // A generated folder, such as `.prisma`, and the package that loads it stay together.
  for (const generated of [...units.values()].filter(({ name }) => name.startsWith('.'))) {
    for (const unit of units.values()) {
      if (unit === generated || !mentions(unit.files, generated.name)) continue;
      unit.needs.add(generated.name);
      generated.needs.add(unit.name);
    }
  }
  return units;
}

function hasModuleCode({ type, exports }: Manifest): boolean {
  return type === 'module' || runtimeTargets(exports).some((path) => /(?:^|\/)esm?\//.test(path));
}
