import { PackageSplitterError } from '../../errors/errors.ts';
import { lockedEdge } from '../../lockfile/lockfile.ts';
import { declaredEdges, type Edge } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Project } from '../../project/project.ts';

/** A dependency as a manifest in the repository declares it, with what it is locked to. */
export function lockedDeclaration(
  project: Project,
  folder: string,
  manifest: Manifest,
  name: string,
): Edge | undefined {
  const pick = (section: Record<string, string> | undefined): Record<string, string> =>
    section && Object.hasOwn(section, name) ? { [name]: section[name] ?? '' } : {};
  const [edge] = declaredEdges(
    {
      dependencies: pick(manifest.dependencies),
      optionalDependencies: pick(manifest.optionalDependencies),
      devDependencies: pick(manifest.devDependencies),
      peerDependencies: pick(manifest.peerDependencies),
    },
    { dev: true },
  );
  return edge && lockedEdge(project, folder, manifest, edge);
}

/** What the project declares for `name`. A workspace's root provides for all its packages. */
export function projectDeclaration(project: Project, name: string): Edge | undefined {
  const own = lockedDeclaration(project, project.importer, project.manifest, name);
  if (own || project.importer === '.') return own;
  return lockedDeclaration(project, '.', project.repository.manifest('.'), name);
}

/** Refuses a lockfile that was not written for the manifest as it now stands. */
export function checkLockfileInStep(project: Project): void {
  const stale = declaredEdges(project.manifest).filter(
    ({ name, spec, kind }) =>
      kind === 'prod' && project.lockfile.dependency(project.importer, name, spec) === undefined,
  );
  if (stale.length === 0) return;
  const dev = project.manifest.devDependencies ?? {};
  // npm and Yarn 2 and later lock the devDependency's range, so installing again would not help.
  const twice = stale.find(
    ({ name }) =>
      Object.hasOwn(dev, name) &&
      project.lockfile.dependency(project.importer, name, dev[name] ?? '') !== undefined,
  );
  if (!twice) throw notLocked(project, project.manifestFile, stale);
  throw new PackageSplitterError(
    'LOCKFILE_OUT_OF_DATE',
    `"${twice.name}" is ${twice.spec} in dependencies and ${dev[twice.name]} in devDependencies, and only the second is locked.`,
    { file: project.manifestFile, hint: 'Remove it from devDependencies, and install again.' },
  );
}

/** The error for dependencies of `dependent` that the lockfile, or the installed tree, lacks. */
export function notLocked(
  project: Project,
  dependent: string,
  edges: Edge[],
): PackageSplitterError {
  const list = edges.map(({ name, spec }) => `${name}@${spec}`).join(', ');
  const hint = `Run your package manager's install in ${project.root}`;
  if (project.lockfilePath === undefined) {
    const problem = `${dependent} needs ${list}, which is not installed, and no lockfile gives a version.`;
    return new PackageSplitterError('NOT_INSTALLED', problem, {
      file: project.manifestFile,
      hint: `${hint}.`,
    });
  }
  const problem = `The lockfile is out of step: it has nothing for ${list}, which ${dependent} needs.`;
  return new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
    file: project.lockfilePath,
    hint: `${hint}, and commit the lockfile.`,
  });
}
