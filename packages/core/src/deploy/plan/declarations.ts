import { join, resolve } from 'node:path';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { resolveDeclaredEdge } from '../../lockfile/lockfile.ts';
import { declaredEdges, type Edge, type Origin } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Project } from '../../project/project.ts';

/** How the manifest in `folder` of the repository declares `name`, and what that is locked to. */
export function findLockedDeclaration(
  project: Project,
  folder: string,
  manifest: Manifest,
  name: string,
): Edge | undefined {
  const sections = {
    dependencies: pickEntry(manifest.dependencies, name),
    optionalDependencies: pickEntry(manifest.optionalDependencies, name),
    devDependencies: pickEntry(manifest.devDependencies, name),
    peerDependencies: pickEntry(manifest.peerDependencies, name),
  };
  const [edge] = declaredEdges(sections, { dev: true });
  return edge && resolveDeclaredEdge(project, folder, manifest, edge);
}

/** How the project declares `name`. A workspace package falls back on the root's manifest. */
export function findProjectDeclaration(project: Project, name: string): Edge | undefined {
  const declaration = findLockedDeclaration(project, project.importer, project.manifest, name);
  if (declaration || project.importer === '.') return declaration;
  return findLockedDeclaration(project, '.', project.repository.manifest('.'), name);
}

/** Refuses a lockfile that was not written for the manifest as it now stands. */
export function checkLockfileInStep(project: Project): void {
  const isLocked = (name: string, spec: string): boolean =>
    project.lockfile.dependency(project.importer, name, spec) !== undefined;
  const staleEdges = declaredEdges(project.manifest).filter(
    ({ name, spec, kind }) => kind === 'prod' && !isLocked(name, spec),
  );
  if (staleEdges.length === 0) return;

  // For a name in both sections, npm and Yarn 2 and later lock the range in devDependencies.
  // The usual advice, to install again, would not help then.
  const devSpecs = project.manifest.devDependencies ?? {};
  const lockedAsDev = staleEdges.find(
    ({ name }) => Object.hasOwn(devSpecs, name) && isLocked(name, devSpecs[name] ?? ''),
  );
  if (!lockedAsDev) throw createNotLockedError(project, project.manifestFile, staleEdges);
  const { name, spec } = lockedAsDev;
  const problem = `"${name}" is ${spec} in dependencies and ${devSpecs[name]} in devDependencies, and only the second is locked.`;
  throw new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
    file: project.manifestFile,
    hint: 'Remove it from devDependencies, and install again.',
  });
}

/** The error for dependencies of `dependent` that the lockfile, or the installed tree, lacks. */
export function createNotLockedError(
  project: Project,
  dependent: string,
  edges: Edge[],
  origin?: Origin,
): PackageSplitterError {
  const list = shortList(edges.map(({ name, spec }) => `${name}@${spec}`));
  const hint = `Run your package manager's install in ${project.root}`;
  if (project.lockfilePath === undefined) {
    const problem = `${dependent} needs ${list}, which is not installed, and no lockfile gives a version.`;
    return new PackageSplitterError('NOT_INSTALLED', problem, {
      file: project.manifestFile,
      hint: `${hint}.`,
    });
  }
  if (origin?.type === 'folder' && project.lockfile.locksFolder?.(origin.path) === false) {
    const dir = resolve(project.root, origin.path);
    const problem =
      `${dependent} needs ${list}, which no lockfile gives a version for: ` +
      "the project's lockfile only links to that package.";
    return new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
      file: join(dir, 'package.json'),
      hint: `Run a package manager's install in ${dir}, and keep the lockfile that it writes.`,
    });
  }
  const problem = `The lockfile is out of step: it has nothing for ${list}, which ${dependent} needs.`;
  return new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
    file: project.lockfilePath,
    hint: `${hint}, and commit the lockfile.`,
  });
}

/** A copy of a dependency section that holds `name` at most. */
function pickEntry(
  section: Record<string, string> | undefined,
  name: string,
): Record<string, string> {
  return section && Object.hasOwn(section, name) ? { [name]: section[name] ?? '' } : {};
}
