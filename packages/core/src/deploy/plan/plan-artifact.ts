import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { isRecord } from '../../encoding/json.ts';
import type { Warning } from '../../errors/errors.ts';
import { graphOf, type ArtifactInfo, type Dependency, type Plan } from '../../model/plan.ts';
import { declaredEdges, inRange, packageAt, subgraph, type Graph } from '../../npm/graph.ts';
import { dependencySections, mergeFields } from '../../npm/manifest-fields.ts';
import { manifestSchema, type Manifest } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import { isUnlocked, type Import, type Project } from '../../project/project.ts';
import { planClosure, type Closure } from './closure.ts';
import { checkLockfileInStep, lockedDeclaration, notLocked } from './declarations.ts';
import { planImportDemands, planNamedDemand, type Demand } from './demands.ts';
import { planManifest, shippedSpec, type CodeFields } from './manifest.ts';
import { planRoots } from './roots.ts';
import { shippingWarnings } from './shipping-warnings.ts';

export interface ArtifactRequest extends ArtifactInfo, CodeFields {
  uses: Import[];
  /** Dependencies of the project that ship whether or not they are imported. */
  declared: string[];
}

/** Decides what one artifact depends on, and its manifest. */
export async function planArtifact(
  project: Project,
  request: ArtifactRequest,
  settings: Settings,
): Promise<Plan> {
  const info = { name: request.name, entries: request.entries };
  const warnings: Warning[] = [];
  if (!isUnlocked(project, settings)) checkLockfileInStep(project);
  const imported = planImportDemands(project, request.uses, settings, warnings);
  const unseen = request.declared.filter((name) => !imported.some((one) => one.name === name));
  const demands = [
    ...imported,
    ...declaredDemands(project, unseen, 'dependency', settings),
    ...namedDemands(project, settings),
  ];
  const closure = close(
    project,
    planRoots(project, demands, settings, warnings),
    settings,
    warnings,
  );
  const generated = planManifest(project, closure, request, settings);
  const plan: Plan = {
    ...info,
    manifest: generated,
    dependencies: closure.roots,
    packages: [...closure.packages.values()],
    warnings,
  };
  for (const edit of settings.manifestEdits) {
    const manifest =
      typeof edit === 'function'
        ? await edit(plan.manifest, info)
        : mergeFields(plan.manifest, edit);
    followManifest(project, plan, manifest, settings);
  }
  await settings.hooks.plan.promise(plan);
  followManifest(project, plan, plan.manifest, settings);
  warnings.push(...shippingWarnings(plan, settings));
  return plan;
}

/** The packages that go into node_modules. */
export function withoutExcluded(graph: Graph, { isExcluded }: Settings): Graph {
  return subgraph(
    graph,
    ({ name, implied }, target) => !implied && !isExcluded(name) && !isExcluded(target.name),
  );
}

function namedDemands(project: Project, settings: Settings): Demand[] {
  const loose = isUnlocked(project, settings);
  const forced = settings.forceInclude
    .filter((entry) => !settings.isExcluded(splitDescriptor(entry).name))
    .map((entry) => planNamedDemand(project, entry, { type: 'forceInclude' }, loose));
  if (settings.packagerOptions.production !== false) return forced;
  const dev = Object.keys(project.manifest.devDependencies ?? {});
  return [...forced, ...declaredDemands(project, dev, 'devDependency', settings)];
}

function declaredDemands(
  project: Project,
  names: string[],
  type: 'dependency' | 'devDependency',
  settings: Settings,
): Demand[] {
  return names.flatMap((name): Demand[] => {
    const edge = lockedDeclaration(project, project.importer, project.manifest, name);
    if (!edge || settings.isExcluded(name)) return [];
    if (edge.target === undefined) {
      // Some managers neither lock nor install a project's own peers.
      if (edge.kind === 'optional' || edge.kind === 'peer') return [];
      throw notLocked(project, project.manifestFile, [edge]);
    }
    const kind = type === 'devDependency' ? 'dev' : edge.kind === 'optional' ? 'optional' : 'prod';
    return [{ ...edge, kind, reason: { type }, main: true }];
  });
}

function close(
  project: Project,
  roots: Dependency[],
  settings: Settings,
  warnings: Warning[],
): Closure {
  const closure = planClosure(project, roots, settings.isExcluded, warnings);
  for (const root of closure.roots) root.spec = shippedSpec(project, closure, root);
  return closure;
}

/** Takes the user's manifest, and plans anew if its dependencies are not the planned ones. */
function followManifest(project: Project, plan: Plan, manifest: unknown, settings: Settings): void {
  if (!isRecord(manifest) || !v.is(manifestSchema, manifest)) {
    throw invalidOptions([
      'The `manifest` function or a `plan` hook gave something that is not a package.json object.',
    ]);
  }
  plan.manifest = manifest;
  const {
    peerDependencies: _peers,
    peerDependenciesMeta: _meta,
    ...installed
  }: Manifest = manifest;
  const wanted = declaredEdges(installed, { dev: true });
  if (isDeepStrictEqual(dependencySections(wanted), dependencySections(plan.dependencies))) return;

  const graph = graphOf(plan);
  const roots = wanted.map((edge): Dependency => {
    const planned = plan.dependencies.find(({ name }) => name === edge.name);
    const pkg = planned?.target === undefined ? undefined : packageAt(graph, planned.target);
    if (planned && (planned.spec === edge.spec || (pkg && inRange(pkg, edge.name, edge.spec)))) {
      return { ...planned, ...edge, target: pkg?.source };
    }
    const reason = { type: 'manifest' } as const;
    const descriptor = edge.spec ? `${edge.name}@${edge.spec}` : edge.name;
    const { target } = planNamedDemand(project, descriptor, reason, isUnlocked(project, settings));
    return { ...edge, target, reasons: [reason] };
  });
  // What the user took out stays out, even where a shipped package has it as a peer.
  const removed = plan.dependencies.filter(({ name }) => !roots.some((root) => root.name === name));
  const isExcluded = (name: string): boolean =>
    settings.isExcluded(name) || removed.some((root) => root.name === name);
  const closure = close(project, roots, { ...settings, isExcluded }, plan.warnings);
  const { optionalDependencies: _optional, devDependencies: _dev, ...rest }: Manifest = manifest;
  plan.manifest = { ...rest, ...dependencySections(closure.roots) };
  plan.dependencies = closure.roots;
  plan.packages = [...closure.packages.values()];
}
