// A generator such as Prisma's writes into the project's node_modules after the install, so a new
// install lacks its output. This takes that output from the project.
import { posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { readBinaryPlatform } from '../../files/binary-header.ts';
import { readContent } from '../../files/file-content.ts';
import type { ArtifactFile } from '../../model/file-tree.ts';
import { graphOf } from '../../model/plan.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import type { Project } from '../../project/project.ts';
import { thisPlatform } from '../../project/this-platform.ts';
import { createTreeReader, openProjectTree, topDirOf, type TreeReader } from './installed-trees.ts';
import { locatePackages } from './locate.ts';
import type { ModulesRequest } from './modules-request.ts';
import { createPackageReader, type PackageFiles } from './package-files.ts';

type FileEntries = PackageFiles['generated'];
type Carrier = (request: ModulesRequest, pkg: PlannedPackage, files: PackageFiles) => PackageFiles;

const LOADABLE = /\.(?:[cm]?js|json)$/;
/** The group is the request of a `require` or an `import` that is relative. */
const RELATIVE_LOAD = /\b(?:require\s*\(|import\s*\(?|from)\s*["'](\.\.?\/[^"'\n]+)["']/g;

/** Gives a function that adds to a newly installed package what was generated for the project's. */
export function createGeneratedCodeCarrier(project: Project): Carrier {
  const tree = createTreeReader();
  const readFiles = createPackageReader(topDirOf(project), tree.readManifest);
  const dirsOf = memoize((request: ModulesRequest) => locateInProject(project, tree, request));
  return (request, pkg, installed) => {
    const dirs = dirsOf(request);
    const dir = dirs.get(pkg.key) ?? dirs.get(packageLabel(pkg));
    if (dir === undefined || pkg.origin.type === 'folder') return installed;
    const { files, generated } = readFiles(dir);
    return {
      ...installed,
      files: [...installed.files, ...selectGeneratedInPackage(installed.files, files)],
      generated: mergeGeneratedFolders(installed.generated, generated),
    };
  };
}

/** The folders by key, and by label too, because an install with no lockfile has other keys. */
function locateInProject(project: Project, tree: TreeReader, { plan }: ModulesRequest) {
  const projectTree = openProjectTree(project, tree, plan);
  const { graph, dirs } = locatePackages(graphOf(plan), projectTree, thisPlatform());
  const dirsByLabel = [...graph.packages.values()].map(
    (pkg) => [packageLabel(pkg), dirs.get(pkg.key)] as const,
  );
  return new Map([...dirsByLabel, ...dirs]);
}

/** An install script may leave placeholders, but a binary that it leaves is the target's. */
function mergeGeneratedFolders(installed: FileEntries, inProject: FileEntries): FileEntries {
  const binaries = installed.filter(([, file]) => !('link' in file) && readBinaryPlatform(file));
  return [...new Map([...installed, ...inProject, ...binaries])];
}

/**
 * The files that only the project's copy of a package has, where the package's own code loads one
 * of them. A new folder comes whole. Any other difference is not the locked code, and stays behind.
 */
function selectGeneratedInPackage(installed: FileEntries, inProject: FileEntries): FileEntries {
  const installedPaths = new Set(installed.map(([path]) => path));
  const extraFiles = inProject.filter(([path]) => !installedPaths.has(path));
  if (!extraFiles.some(([path]) => LOADABLE.test(path))) return [];

  const installedFolders = new Set([...installedPaths].flatMap(listPathsDownTo));
  const newPartOf = (path: string): string =>
    (listPathsDownTo(path).find((part) => !installedFolders.has(part)) ?? '').replace(LOADABLE, '');
  const loadedPaths = installed.flatMap(([path, file]) => listRelativeLoads(path, file));
  const loadedParts = new Set(loadedPaths.filter((path) => !path.endsWith('.node')).map(newPartOf));
  return extraFiles.filter(([path]) => loadedParts.has(newPartOf(path)));
}

/** For `a/b/c.js`, these are `a`, `a/b` and `a/b/c.js`. */
function listPathsDownTo(path: string): string[] {
  const segments = path.split('/');
  return segments.map((_, index) => segments.slice(0, index + 1).join('/'));
}

/** The paths in its package that a script loads. */
function listRelativeLoads(path: string, file: ArtifactFile): string[] {
  if (!/\.[cm]?js$/.test(path) || 'link' in file) return [];
  const loads = readContent(file).toString().matchAll(RELATIVE_LOAD);
  return [...loads].map(([, request = '']) => posix.join(path, '..', request));
}
