import { PackageSplitterError } from '../../errors/errors.ts';
import type { Reason } from '../../model/reasons.ts';
import { isInRange, type Edge, type EdgeKind } from '../../npm/graph.ts';
import { byVersionDescending, splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import { isUnlocked, type Project } from '../../project/project.ts';
import {
  createNotLockedError,
  findLockedDeclaration,
  findProjectDeclaration,
} from './declarations.ts';

/** One reason to depend on a package, with the version that the package has in the project. */
export interface Demand extends Edge {
  reason: Reason;
  /** The project chose this version, and not a bundled library or workspace package. */
  isFromProject: boolean;
}

/** What `forceInclude` asks for, and then what `packagerOptions.production: false` does. */
export function planOptionDemands(project: Project, settings: Settings): Demand[] {
  const forcedDemands = settings.forceInclude
    .filter((descriptor) => !settings.isExcluded(splitDescriptor(descriptor).name))
    .map((descriptor) => planNamedDemand(project, descriptor, { type: 'forceInclude' }, settings));
  if (!shipsDevDependencies(settings)) return forcedDemands;
  const devNames = Object.keys(project.manifest.devDependencies ?? {});
  return [...forcedDemands, ...planDeclaredDemands(project, devNames, 'devDependency', settings)];
}

/** Demands for dependencies of the main manifest that ship whether or not they are imported. */
export function planDeclaredDemands(
  project: Project,
  names: string[],
  type: 'dependency' | 'devDependency',
  settings: Settings,
): Demand[] {
  return names.flatMap((name): Demand[] => {
    const edge = findLockedDeclaration(project, project.importer, project.manifest, name);
    if (!edge || settings.isExcluded(name)) return [];
    if (edge.target === undefined) {
      // Some managers neither lock nor install a project's own peers.
      if (edge.kind === 'optional' || edge.kind === 'peer') return [];
      throw createNotLockedError(project, project.manifestFile, [edge]);
    }
    const kind = type === 'devDependency' ? 'dev' : shippedKindOf(edge);
    return [{ ...edge, kind, reason: { type }, isFromProject: true }];
  });
}

/**
 * The demand for a `descriptor`, `name` or `name@range`, that the user gave. Of the versions in
 * range, it takes the one that the project declares, else the hoisted one, else the highest.
 */
export function planNamedDemand(
  project: Project,
  descriptor: string,
  reason: Reason,
  settings: Settings,
): Demand {
  const { lockfile } = project;
  const { name, spec } = splitDescriptor(descriptor);
  const fitsSpec = (key: string): boolean => !spec || isInRange(lockfile.get(key), name, spec);
  const edge = findProjectDeclaration(project, name);
  if (edge?.target !== undefined && (spec === edge.spec || fitsSpec(edge.target))) {
    const kind = shippedKindOf(edge);
    return { ...edge, spec: spec ?? edge.spec, kind, reason, isFromProject: true };
  }

  const candidates = lockfile
    .find(name)
    .filter(({ key }) => fitsSpec(key))
    .toSorted(byVersionDescending);
  const pkg = candidates.find(({ hoisted }) => hoisted) ?? candidates[0];
  const managerMayChoose = Boolean(spec) && isUnlocked(project, settings);
  if (!pkg && !managerMayChoose) throw createUnknownPackageError(project, descriptor, reason);
  return { name, spec: spec ?? '', kind: 'prod', target: pkg?.key, reason, isFromProject: true };
}

/** An optional dependency stays optional in the artifact, and any other kind becomes `prod`. */
export function shippedKindOf({ kind }: Edge): EdgeKind {
  return kind === 'optional' ? 'optional' : 'prod';
}

export function shipsDevDependencies({ packagerOptions }: Settings): boolean {
  return packagerOptions.production === false;
}

function createUnknownPackageError(
  project: Project,
  descriptor: string,
  reason: Reason,
): PackageSplitterError {
  const subject = reason.type === 'forceInclude' ? 'forceInclude' : 'The generated manifest';
  const state = project.lockfilePath ? 'locked' : 'installed';
  const problem = `${subject} names ${descriptor}, but the project has no such package ${state}.`;
  return new PackageSplitterError('UNDECLARED_DEPENDENCY', problem, {
    file: project.manifestFile,
    hint: `Add ${descriptor} to the dependencies and install, so that its version is known.`,
  });
}
