import { basename } from 'node:path';
import { fingerprint } from '../../encoding/digest.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import { commandOf } from '../../lockfile/lockfile.ts';
import type { ModuleType } from '../../model/bundle.ts';
import {
  exactSpec,
  inRange,
  isLocal,
  packageAt,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** What the emitted code asks of its manifest. */
export interface CodeFields {
  type: ModuleType;
  main: string | undefined;
  imports: Record<string, unknown>;
  /** Where the code is the project's own: the fields that it was written for. */
  kept: Manifest | undefined;
}

export function planManifest(
  project: Project,
  graph: Graph,
  { type, main, imports, kept }: CodeFields,
  settings: Settings,
): Manifest {
  const { manifest: source, declaredManager, manager } = project;
  const root = project.repository.manifest('.');
  const copied = (settings.packagerOptions.copyPackageSectionNames ?? []).flatMap((field) => {
    const value = source[field] ?? root[field];
    return value === undefined ? [] : [[field, structuredClone(value)] as const];
  });
  const engines = structuredClone(source.engines ?? root.engines);
  return {
    name:
      source.name ??
      basename(project.dir)
        .toLowerCase()
        .replace(/[^\w.-]+|^[._]/g, '-'),
    version: source.version ?? '0.0.0',
    private: true,
    type,
    ...(main === undefined ? {} : { main }),
    ...(engines === undefined ? {} : { engines }),
    ...(declaredManager?.startsWith(`${commandOf(manager)}@`) && {
      packageManager: declaredManager,
    }),
    ...structuredClone(kept),
    ...Object.fromEntries(copied),
    ...unlessEmpty('imports', imports),
    ...dependencySections(graph.roots),
  };
}

/** The spec that the artifact declares for a direct dependency. */
export function shippedSpec(project: Project, graph: Graph, { name, spec, target }: Edge): string {
  if (target === undefined) return spec;
  const pkg = packageAt(graph, target);
  if (isLocal(pkg)) return `file:${tarballPath(graph, pkg)}`;
  if (pkg.origin.type !== 'registry') {
    return /^(?:git|https?:|bitbucket:|gist:|[\w-]+\/)/.test(spec) ? spec : exactSpec(pkg, name);
  }
  const keeps =
    project.lockfilePath !== undefined && spec.trim() !== '' && inRange(pkg, name, spec);
  // Yarn writes `npm:^1` for `^1`, which to other managers is an alias.
  return keeps ? spec.replace(/^npm:(?![@a-z])/i, '') : exactSpec(pkg, name);
}

/** Where a local package's tarball lies in the artifact. */
export function tarballPath(graph: Graph, pkg: PlannedPackage): string {
  const stem = ({ name, version }: PlannedPackage): string =>
    `${name.replace(/^@/, '')}-${version}`.replace(/[^\w.-]+/g, '-');
  const shared = graph.roots.some(({ target }) => {
    const other = graph.packages.get(target ?? '');
    return other && isLocal(other) && other.source !== pkg.source && stem(other) === stem(pkg);
  });
  return `vendor/${stem(pkg)}${shared ? `-${fingerprint([pkg.source]).slice(0, 8)}` : ''}.tgz`;
}
