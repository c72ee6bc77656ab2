import { groupBy } from '../../control/memoize.ts';
import { fingerprint } from '../../encoding/digest.ts';
import { readContent } from '../../files/file-content.ts';
import { listPackagesInTree, resolveInTree } from '../../files/packages-in-tree.ts';
import { topFolderOf, type ArtifactFile, type FileTree } from '../../model/file-tree.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { listRuntimeTargets, type Manifest } from '../../npm/manifest.ts';
import { mentionsFolder } from '../node-modules/package-files.ts';

/**
 * A folder at the top of node_modules, with all that is nested in it. A unit moves to the layer
 * whole or not at all.
 */
export interface LayerUnit {
  name: string;
  /** Equal for units with the same files. */
  id: string;
  files: [string, ArtifactFile][];
  /** The names of the other units that its packages resolve. */
  dependencies: Set<string>;
  /** Whether it may load its dependencies with `import`, which does not look in a layer. */
  mayUseImport: boolean;
}

/** Matches a path through a folder named `es` or `esm`. */
const IN_MODULE_FOLDER = /(?:^|\/)esm?\//;

/** With `compareByContent`, an id depends on what files hold, not on where they come from. */
export function readUnits(tree: FileTree, compareByContent: boolean): LayerUnit[] {
  const units = new Map<string, LayerUnit>();
  for (const [name, files] of groupBy(tree, ([path]) => topFolderOf(path))) {
    if (name === undefined || name === '.bin') continue;
    const id = fingerprint(
      files.flatMap(([path, file]) => [path, readIdentity(file, compareByContent)]),
    );
    const mayUseImport = files.some(([path]) => path.endsWith('.mjs'));
    units.set(name, { name, id, files, dependencies: new Set(), mayUseImport });
  }
  addManifestDetails(units, tree);
  const unitList = [...units.values()];
  tieGeneratedFolders(unitList);
  return unitList;
}

function readIdentity(file: ArtifactFile, compareByContent: boolean) {
  if ('link' in file) return file.link;
  if ('source' in file && !compareByContent) return file.source;
  return readContent(file);
}

/** Adds to each unit what the manifests of its packages say. */
function addManifestDetails(units: Map<string, LayerUnit>, tree: FileTree): void {
  for (const [dir, manifest] of listPackagesInTree(tree)) {
    const unit = units.get(topFolderOf(`${dir}/`) ?? '');
    if (!unit) continue;
    unit.mayUseImport ||= hasModuleCode(manifest);
    for (const { name } of declaredEdges(manifest)) {
      const dependency = topFolderOf(`${resolveInTree(tree, dir, name)}/`);
      if (dependency !== undefined && dependency !== unit.name) unit.dependencies.add(dependency);
    }
  }
}

function hasModuleCode({ type, exports }: Manifest): boolean {
  return (
    type === 'module' || listRuntimeTargets(exports).some((path) => IN_MODULE_FOLDER.test(path))
  );
}

/** A generated folder, such as `.prisma`, and the package that loads it must stay together. */
function tieGeneratedFolders(units: LayerUnit[]): void {
  for (const generatedUnit of units.filter(({ name }) => name.startsWith('.'))) {
    for (const unit of units) {
      if (unit === generatedUnit || !mentionsFolder(unit.files, generatedUnit.name)) continue;
      unit.dependencies.add(generatedUnit.name);
      generatedUnit.dependencies.add(unit.name);
    }
  }
}
