import { join, relative } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { declaredEdges, isOptional, isPeer, type Edge } from '../../npm/graph.ts';
import { sameVersion } from '../../npm/specifier.ts';
import type { Import, Owner, Project } from '../../project/project.ts';
import { lockedDeclaration, projectDeclaration } from './declarations.ts';

type Declared = Edge & { main: boolean; file: string };

/** The declaration that decides an import's version: its importer's own, or the project's. */
export function declarationFor(project: Project, { name, owner }: Import): Declared | undefined {
  const edge = projectDeclaration(project, name);
  const main = edge && { ...edge, main: true, file: project.manifestFile };
  if (!owner) return main;
  const own = ownDeclaration(project, owner, name);
  const mainShips = main !== undefined && main.kind !== 'dev';
  if (!own)
    return owner.type === 'library' && !mainShips ? (phantom(project, owner, name) ?? main) : main;
  if (own.kind === 'dev') return mainShips ? main : own;
  if (!isPeer(own)) return own;
  // A peer is the app's to choose. An optional one ships only as a production dependency of the app.
  if (mainShips || mayBeAbsent({ name, owner })) return main;
  return main?.target === undefined ? own : { ...main, kind: 'prod' };
}

function ownDeclaration(project: Project, owner: Owner, name: string): Declared | undefined {
  if (owner.type === 'local') {
    const edge = lockedDeclaration(project, owner.folder, owner.manifest, name);
    return edge && { ...edge, main: false, file: join(project.root, owner.folder, 'package.json') };
  }
  const declared = declaredEdges(owner.manifest).find((edge) => edge.name === name);
  if (!declared) return undefined;
  const { lockfile } = project;
  const copies = lockfile
    .find(owner.manifest.name ?? '')
    .filter(({ version }) => sameVersion(version, owner.manifest.version ?? ''));
  const file = join(owner.dir, 'package.json');
  if (copies.length === 0 && project.lockfilePath !== undefined) {
    const problem = `${owner.manifest.name}@${owner.manifest.version} was bundled from ${owner.dir}, but the lockfile does not have that version.`;
    throw new PackageSplitterError('LOCKFILE_OUT_OF_DATE', problem, {
      file: project.lockfilePath,
      hint: `Run your package manager's install in ${project.root}, and build again.`,
    });
  }
  // Copies of one version can differ in their dependencies. The disk says which was bundled.
  const targets = copies.flatMap(
    ({ edges }) => edges.find((edge) => edge.name === name)?.target ?? [],
  );
  const onDisk = targets.find((key) => lockfile.get(key).version === owner.resolved?.version);
  const unlocked = project.lockfilePath === undefined;
  const target = unlocked
    ? lockfile.dependency(relative(project.root, owner.dir), name, declared.spec)
    : (onDisk ?? targets[0] ?? phantom(project, owner, name)?.target);
  return { ...declared, target, main: false, file };
}

/** A library's undeclared import works in the project by way of hoisting, at the version on disk. */
function phantom(project: Project, owner: Owner, name: string): Declared | undefined {
  if (owner.type !== 'library' || !owner.resolved) return undefined;
  const { version = '' } = owner.resolved;
  const pkg = project.lockfile.find(name).find((one) => sameVersion(one.version, version));
  const dev = projectDeclaration(project, name)?.kind === 'dev';
  return (
    pkg && {
      name,
      spec: '*',
      kind: dev ? 'dev' : 'prod',
      target: pkg.key,
      main: false,
      file: owner.dir,
    }
  );
}

export function mayBeAbsent({ name, owner }: Pick<Import, 'name' | 'owner'>): boolean {
  return declaredEdges(owner?.manifest ?? {}).some(
    (edge) => edge.name === name && isOptional(edge),
  );
}
