import { declaredEdges, isLocal, isPeer, packageAt, type Edge } from '../../npm/graph.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import {
  innerTargetOf,
  locatorOf,
  targetOf,
  type Artifact,
  type Target,
} from './artifact-locators.ts';
import { rangeOf } from './keys.ts';
import type { Parent } from './resolutions.ts';

/** A dependency as Yarn will meet it in the artifact, and the package that it has to resolve to. */
export interface Dependency extends Target {
  parent: Parent;
  /** The parent's key in the project's lockfile; `undefined` for the artifact itself. */
  dependentKey?: string;
  declaredRange: string;
}

/**
 * Walks the graph as Yarn will, which is along every edge but those to peers. The dependencies of
 * registry packages come first, so that their ranges keep the meaning they have in the project.
 */
export function listDependencies(artifact: Artifact): Dependency[] {
  const { graph, rootLocator } = artifact;
  const rootDependencies = toDependencies(artifact, { parent: parentAt(rootLocator) }, graph.roots);
  const ofRegistryPackages: Dependency[] = [];
  const ofLocalPackages: Dependency[] = [];
  const visitedLocators = new Set<string>();
  const queue: Target[] = [...rootDependencies];
  for (const target of queue) {
    const locator = locatorOf(artifact, target);
    if (visitedLocators.has(locator)) continue;
    visitedLocators.add(locator);
    const edges = listEdges(artifact, target);
    const dependencies = listParents(artifact, locator).flatMap((parent) =>
      toDependencies(artifact, { parent, dependentKey: target.pkg.source }, edges),
    );
    (isLocal(target.pkg) ? ofLocalPackages : ofRegistryPackages).push(...dependencies);
    // Yarn also resolves the dependencies of the unpatched package, which it never installs.
    const inner = innerTargetOf(target);
    queue.push(...dependencies, ...(inner ? [inner] : []));
  }
  return [...ofRegistryPackages, ...ofLocalPackages, ...rootDependencies];
}

/** Yarn sees the ranges in a tarball's manifest, and not those that the project declared. */
function listEdges({ graph }: Artifact, { pkg }: Target): Edge[] {
  const packedManifest = graph.embedded.get(pkg.key)?.manifest;
  if (!packedManifest) return pkg.edges;
  const packedSpecs = new Map(declaredEdges(packedManifest).map(({ name, spec }) => [name, spec]));
  return pkg.edges.map((edge) => ({ ...edge, spec: packedSpecs.get(edge.name) ?? edge.spec }));
}

/** With one of Yarn's built-in patches, a package has a second locator for rules to match. */
function listParents({ document }: Artifact, locator: string): Parent[] {
  const parent = parentAt(locator);
  const hasBuiltinPatch = document.builtinPatchEntries.has(parent.name);
  return hasBuiltinPatch ? [parent, { name: parent.name, reference: 'patch:' }] : [parent];
}

function toDependencies(
  { graph }: Artifact,
  dependent: Pick<Dependency, 'parent' | 'dependentKey'>,
  edges: Edge[],
): Dependency[] {
  return edges.flatMap((edge) => {
    if (isPeer(edge) || edge.target === undefined) return [];
    const target = targetOf(edge.name, packageAt(graph, edge.target));
    return { ...target, ...dependent, declaredRange: edge.spec };
  });
}

function parentAt(locator: string): Parent {
  return { name: splitDescriptor(locator).name, reference: rangeOf(locator) };
}
