import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { isRecord } from '../../encoding/json.ts';
import { graphOf, type Dependency, type Plan } from '../../model/plan.ts';
import type { Reason } from '../../model/reasons.ts';
import { declaredEdges, isInRange, packageAt, type Edge, type Graph } from '../../npm/graph.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import { manifestSchema, type Manifest } from '../../npm/manifest.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { planClosure } from './closure.ts';
import { planNamedDemand } from './demands.ts';
import { withShippedSpecs } from './shipped-spec.ts';

/**
 * Puts a manifest that the user edited into `plan`. If the edit changed the dependencies, the
 * plan's packages are planned anew to match.
 */
export function adoptEditedManifest(
  project: Project,
  plan: Plan,
  manifest: unknown,
  settings: Settings,
): void {
  if (!isManifest(manifest)) {
    throw invalidOptionsError([
      'The `manifest` function or a `plan` hook gave something that is not a package.json object.',
    ]);
  }
  plan.manifest = manifest;
  const edges = listInstalledEdges(manifest);
  if (isDeepStrictEqual(dependencySections(edges), dependencySections(plan.dependencies))) return;

  const graph = graphOf(plan);
  const roots = edges.map(
    (edge) => findPlannedRoot(plan, graph, edge) ?? planAddedRoot(project, edge, settings),
  );
  // A dependency that the user removed stays out, even where a shipped package has it as a peer.
  const removedNames = new Set(plan.dependencies.map(({ name }) => name));
  for (const { name } of roots) removedNames.delete(name);
  const isExcluded = (name: string): boolean => settings.isExcluded(name) || removedNames.has(name);
  const closure = withShippedSpecs(project, planClosure(project, roots, isExcluded, plan.warnings));

  // These two sections are written anew, or left out if they are now empty.
  const { optionalDependencies: _optional, devDependencies: _dev, ...otherFields } = manifest;
  plan.manifest = { ...otherFields, ...dependencySections(closure.roots) };
  plan.dependencies = closure.roots;
  plan.packages = [...closure.packages.values()];
}

function isManifest(value: unknown): value is Manifest {
  return isRecord(value) && v.is(manifestSchema, value);
}

/** The dependencies that the artifact installs. Peers in its manifest are not among them. */
function listInstalledEdges(manifest: Manifest): Edge[] {
  const { peerDependencies: _peers, peerDependenciesMeta: _meta, ...otherFields } = manifest;
  return declaredEdges(otherFields, { dev: true });
}

/** A dependency keeps its planned version and its reasons while its spec covers that version. */
function findPlannedRoot(plan: Plan, graph: Graph, edge: Edge): Dependency | undefined {
  const root = plan.dependencies.find(({ name }) => name === edge.name);
  if (!root) return undefined;
  const pkg = root.target === undefined ? undefined : packageAt(graph, root.target);
  const isCovered = root.spec === edge.spec || (pkg && isInRange(pkg, edge.name, edge.spec));
  return isCovered ? { ...root, ...edge, target: pkg?.source } : undefined;
}

function planAddedRoot(project: Project, edge: Edge, settings: Settings): Dependency {
  const reason: Reason = { type: 'manifest' };
  const descriptor = edge.spec ? `${edge.name}@${edge.spec}` : edge.name;
  const { target } = planNamedDemand(project, descriptor, reason, settings);
  return { ...edge, target, reasons: [reason] };
}
