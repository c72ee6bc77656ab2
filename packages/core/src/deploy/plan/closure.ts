import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import type { Dependency } from '../../model/plan.ts';
import {
  isLocal,
  isPeer,
  packageLabel,
  withTarget,
  type Edge,
  type Graph,
  type LockedPackage,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { isPackageName } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { notLocked, projectDeclaration } from './declarations.ts';
import { mergeVariants } from './merge-variants.ts';
import { findFloatingPeers, findProvider, type Scope } from './peer-scope.ts';

export interface Closure extends Graph {
  roots: Dependency[];
}

/** Follows the lockfile from the direct dependencies. Peers that nothing provides join them. */
export function planClosure(
  project: Project,
  direct: Dependency[],
  isExcluded: Settings['isExcluded'],
  warnings: Warning[],
): Closure {
  let roots = direct;
  // A peer that joins the roots can change what was bound before it, so the walk starts over.
  for (;;) {
    const unmet: Warning[] = [];
    const { closure, joined } = walk(project, roots, isExcluded, unmet);
    if (joined.length === 0) {
      warnings.push(...unmet);
      return closure;
    }
    roots = [...roots, ...joined];
  }
}

function walk(
  project: Project,
  roots: Dependency[],
  isExcluded: Settings['isExcluded'],
  warnings: Warning[],
): { closure: Closure; joined: Dependency[] } {
  const { lockfile } = project;
  const rootKeys = new Map(roots.map(({ name, target }) => [name, target]));
  const peers = findFloatingPeers(
    lockfile,
    roots.flatMap(({ target }) => target ?? []),
  );
  const packages = new Map<string, PlannedPackage>();
  const variants = new Map<string, string>();
  const queue: { planned: PlannedPackage; scope: Scope }[] = [];
  const joined = new Map<string, Dependency>();
  const undecided: { edge: Edge; recorded: string | undefined }[] = [];

  function providerOf(scope: Scope | undefined, name: string) {
    const key = rootKeys.get(name);
    return findProvider(scope, name) ?? (key === undefined ? undefined : { key, scope: undefined });
  }

  function visit(name: string, source: string, from: Scope | undefined, parent?: string): string {
    const taken = peers.takenFromAbove(source);
    const variant = taken
      ? [source, ...[...taken].map((peer) => providerOf(from, peer)?.key)].join('\0')
      : source;
    let key = variants.get(variant);
    if (key !== undefined) return key;
    key = source;
    for (let copy = 2; packages.has(key); copy++) key = `${source}#${copy}`;
    const pkg = lockfile.get(source);

    const planned = Object.assign({ source, parent }, pkg, { key, edges: [] });
    variants.set(variant, key);
    packages.set(key, planned);
    queue.push({ planned, scope: { name, pkg, parent: from } });
    return key;
  }

  function bindPeer(edge: Edge, planned: PlannedPackage, scope: Scope): Edge {
    const provided = (): unknown =>
      scope.parent?.pkg.edges.some(({ name }) => name === edge.name) ??
      (rootKeys.has(edge.name) || projectDeclaration(project, edge.name));
    if (edge.hasDefault && edge.target !== undefined && !provided()) {
      return withTarget(
        { ...edge, kind: 'prod' },
        visit(edge.name, edge.target, scope, planned.key),
      );
    }
    const bound = withTarget(edge, undefined);
    const provider = providerOf(scope.parent, edge.name);
    const floats = peers.floats(edge);
    if (!provider && !isExcluded(edge.name) && !joined.has(edge.name) && !rootKeys.has(edge.name)) {
      const root = rootForPeer(project, edge, scope.pkg, floats);
      if (root) joined.set(edge.name, root);
      else if (edge.kind === 'peer' && edge.target === undefined)
        warnings.push(unmetPeer(planned, edge));
    }
    if (provider && (floats || provider.key === edge.target)) {
      bound.target = visit(edge.name, provider.key, provider.scope, planned.key);
    } else if (edge.kind === 'optional-peer') {
      undecided.push({ edge: bound, recorded: edge.target });
    } else if (edge.target !== undefined && !joined.has(edge.name)) {
      bound.target = visit(edge.name, edge.target, scope.parent, planned.key);
    }
    return bound;
  }

  for (const { name } of roots) checkName(project, name);
  const placed = roots.map((root) => ({
    ...root,
    target: root.target === undefined ? undefined : visit(root.name, root.target, undefined),
  }));
  for (const { planned, scope } of queue) {
    const missing = scope.pkg.edges.filter(
      ({ kind, target }) => kind === 'prod' && target === undefined,
    );
    if (missing.length > 0) throw notLocked(project, packageLabel(planned), missing);
    planned.edges = scope.pkg.edges.map((edge) => {
      checkName(project, edge.name);
      if (isPeer(edge)) return bindPeer(edge, planned, scope);
      if (edge.target === undefined) return edge;

      return withTarget(edge, visit(edge.name, edge.target, scope, planned.key));
    });
  }
  // An optional peer that ships for some other reason keeps the binding that it has in the project.
  for (const { edge, recorded } of undecided) {
    if (recorded !== undefined && packages.has(recorded)) edge.target = recorded;
  }
  const merged = mergeVariants(
    packages,
    [...packages.values()].filter(({ source }) => peers.takenFromAbove(source)),
  );
  for (const root of placed) root.target &&= merged(root.target);
  const closure = { roots: [...placed, ...embeddedRoots(placed, packages)], packages };
  return { closure, joined: [...joined.values()] };
}

function rootForPeer(
  project: Project,
  edge: Edge,
  dependent: LockedPackage,
  floats: boolean,
): Dependency | undefined {
  const { name } = edge;
  const reasons = [{ type: 'peer', of: packageLabel(dependent) } as const];
  const declared = projectDeclaration(project, name);
  if (declared?.target !== undefined && (floats || declared.target === edge.target)) {
    if (edge.kind === 'peer') return { ...declared, kind: 'prod', reasons };
    if (declared.kind === 'prod' || declared.kind === 'optional') return { ...declared, reasons };
  }
  if (edge.kind !== 'peer') return undefined;
  // Under Yarn 1, a peer that nobody declares is met by whatever was hoisted.
  const target = edge.target ?? project.lockfile.find(name).find(({ hoisted }) => hoisted)?.key;
  return target === undefined
    ? undefined
    : { name, spec: edge.spec, kind: 'prod', target, reasons };
}

/** Managers take a tarball's path from the root manifest only, so each local package is listed there. */
function embeddedRoots(roots: Dependency[], packages: Map<string, PlannedPackage>): Dependency[] {
  const names = new Set(roots.map(({ name }) => name));
  const listed = new Set(roots.map(({ target }) => packages.get(target ?? '')?.source));
  const added: Dependency[] = [];
  for (const dependent of packages.values()) {
    for (const { name, target } of dependent.edges) {
      const pkg = packages.get(target ?? '');
      if (!pkg || !isLocal(pkg) || listed.has(pkg.source)) continue;
      let free = name;
      while (names.has(free)) free += '-local';
      names.add(free);
      listed.add(pkg.source);
      added.push({
        name: free,
        spec: '',
        kind: 'prod',
        target,
        reasons: [{ type: 'embedded', of: packageLabel(dependent) }],
      });
    }
  }
  return added;
}

function checkName({ lockfilePath, manifestFile }: Project, name: string): void {
  if (isPackageName(name)) return;
  throw new PackageSplitterError(
    'UNSAFE_PATH',
    `${JSON.stringify(name)} is locked as a package, but is not a package name.`,
    {
      file: lockfilePath ?? manifestFile,
      hint: 'Restore the lockfile from version control, or write it anew.',
    },
  );
}

function unmetPeer(pkg: LockedPackage, { name, spec }: Edge): Warning {
  return {
    code: 'UNMET_PEER',
    message: `${packageLabel(pkg)} needs the peer ${name}@${spec}, which the project does not have, so it does not ship. Add it to dependencies, or to forceExclude if the runtime provides it.`,
  };
}
