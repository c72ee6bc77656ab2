import { join, relative } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { declaredEdges, isOptional, isPeer, type Edge } from '../../npm/graph.ts';
import { isSameVersion } from '../../npm/specifier.ts';
import type { Import, Owner, Project } from '../../project/project.ts';
import { findLockedDeclaration, findProjectDeclaration } from './declarations.ts';

/** A dependency as some manifest declares it, with what it is locked to. */
export interface Declaration extends Edge {
  /** The project declares it, and not a bundled library or workspace package. */
  isFromProject: boolean;
  /** The path that an error names as the dependent. */
  file: string;
}

type Library = Extract<Owner, { type: 'library' }>;

/**
 * Finds the declaration that decides an import's version. That is either the project's, or that of
 * the import's owner: the bundled library or workspace package in which the importing file lies.
 */
export function findImportDeclaration(
  project: Project,
  { name, owner }: Import,
): Declaration | undefined {
  const projectEdge = findProjectDeclaration(project, name);
  const byProject = projectEdge && {
    ...projectEdge,
    isFromProject: true,
    file: project.manifestFile,
  };
  if (!owner) return byProject;

  const byOwner = findOwnerDeclaration(project, owner, name);
  const isOrdinaryDependency = byOwner && byOwner.kind !== 'dev' && !isPeer(byOwner);
  if (isOrdinaryDependency) return byOwner;
  // The owner does not bring the package along, so the project's own choice comes first.
  if (byProject && byProject.kind !== 'dev') return byProject;
  if (!byOwner) return findPhantomDeclaration(project, owner, name) ?? byProject;
  if (byOwner.kind === 'dev') return byOwner;

  // An optional peer ships only as a production dependency of the project, which it is not here.
  if (isOptionalForOwner(owner, name)) return byProject;
  // A required peer has to ship, even if the project has it only as a devDependency.
  return byProject?.target === undefined ? byOwner : { ...byProject, kind: 'prod' };
}

/** Whether the owner declares `name` as an optional dependency or an optional peer. */
export function isOptionalForOwner(owner: Owner | undefined, name: string): boolean {
  if (!owner) return false;
  return declaredEdges(owner.manifest).some((edge) => edge.name === name && isOptional(edge));
}

function findOwnerDeclaration(
  project: Project,
  owner: Owner,
  name: string,
): Declaration | undefined {
  if (owner.type === 'local') {
    const edge = findLockedDeclaration(project, owner.folder, owner.manifest, name);
    if (!edge) return undefined;
    const file = join(project.root, owner.folder, 'package.json');
    return { ...edge, isFromProject: false, file };
  }
  const edge = declaredEdges(owner.manifest).find((candidate) => candidate.name === name);
  if (!edge) return undefined;
  const target = findLibraryTarget(project, owner, edge);
  return { ...edge, target, isFromProject: false, file: join(owner.dir, 'package.json') };
}

/** The key of the package that a bundled library gets for one of its dependencies. */
function findLibraryTarget(
  project: Project,
  library: Library,
  { name, spec }: Edge,
): string | undefined {
  const { lockfile, lockfilePath } = project;
  const { manifest } = library;
  const lockedCopies = lockfile
    .find(manifest.name ?? '', relative(project.root, library.dir))
    .filter(({ version }) => isSameVersion(version, manifest.version ?? ''));
  if (lockedCopies.length === 0 && lockfilePath !== undefined) {
    const problem = `${manifest.name}@${manifest.version} was bundled from ${library.dir}, but the lockfile does not have that version.`;
    throw new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
      file: lockfilePath,
      hint: `Run your package manager's install in ${project.root}, and build again.`,
    });
  }
  // Copies of one version can differ in their dependencies. The version that the import resolves to
  // on disk shows which copy was bundled.
  const targets = lockedCopies.flatMap(
    ({ edges }) => edges.find((edge) => edge.name === name)?.target ?? [],
  );
  const targetOnDisk = targets.find(
    (key) => lockfile.get(key).version === library.resolved?.version,
  );
  if (lockfilePath === undefined) {
    // The installed tree stands in for the lockfile, and can be asked about the library's folder.
    return lockfile.dependency(relative(project.root, library.dir), name, spec);
  }
  return targetOnDisk ?? targets[0] ?? findPhantomDeclaration(project, library, name)?.target;
}

/**
 * A library may import a package that it does not declare, which works in the project because of
 * hoisting. This makes up a declaration for the version that the import finds on disk.
 */
function findPhantomDeclaration(
  project: Project,
  owner: Owner,
  name: string,
): Declaration | undefined {
  if (owner.type !== 'library' || !owner.resolved) return undefined;
  const versionOnDisk = owner.resolved.version ?? '';
  const pkg = project.lockfile
    .find(name, relative(project.root, owner.dir))
    .find(({ version }) => isSameVersion(version, versionOnDisk));
  const kind = findProjectDeclaration(project, name)?.kind === 'dev' ? 'dev' : 'prod';
  if (!pkg) return undefined;
  return { name, spec: '*', kind, target: pkg.key, isFromProject: false, file: owner.dir };
}
