import { fingerprint } from '../../encoding/digest.ts';
import { toPortableRange } from '../../lockfile/portable-range.ts';
import {
  exactSpec,
  isLocal,
  isStrictlyInRange,
  packageAt,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { Project } from '../../project/project.ts';
import type { Closure } from './closure.ts';

/** A spec that says where to fetch from: a git or HTTP URL, a host's shorthand, or `user/repo`. */
const REMOTE_SPEC = /^(?:git|https?:|bitbucket:|gist:|[\w-]+\/)/;
/** pnpm's store puts a hash before a tarball's path, and the whole has to fit in a file name. */
const MAX_STEM_LENGTH = 120;

/** The closure, with each direct dependency under the spec that the artifact declares for it. */
export function withShippedSpecs(project: Project, closure: Closure): Closure {
  const roots = closure.roots.map((root) => ({
    ...root,
    spec: planShippedSpec(project, closure, root),
  }));
  return { roots, packages: closure.packages };
}

/** Where a local package's tarball lies in the artifact, such as `vendor/scope-name-1.0.0.tgz`. */
export function tarballPathOf(graph: Graph, pkg: PlannedPackage): string {
  const stem = tarballStemOf(pkg);
  const isStemShared = graph.roots.some(({ target }) => {
    const rootPackage = graph.packages.get(target ?? '');
    if (!rootPackage || !isLocal(rootPackage)) return false;
    return rootPackage.source !== pkg.source && tarballStemOf(rootPackage) === stem;
  });
  const suffix = isStemShared ? `-${fingerprint([pkg.source]).slice(0, 8)}` : '';
  return `vendor/${stem}${suffix}.tgz`;
}

function planShippedSpec(project: Project, graph: Graph, { name, spec, target }: Edge): string {
  if (target === undefined) return spec;
  const pkg = packageAt(graph, target);
  if (isLocal(pkg)) return `file:${tarballPathOf(graph, pkg)}`;
  if (pkg.origin.type !== 'registry') return REMOTE_SPEC.test(spec) ? spec : exactSpec(pkg, name);

  // A range can stay only if a lockfile ships to pin it, and if it covers the locked version.
  const keepsRange =
    project.lockfilePath !== undefined && spec.trim() !== '' && isStrictlyInRange(pkg, name, spec);
  return keepsRange ? toPortableRange(spec) : exactSpec(pkg, name);
}

function tarballStemOf({ name, version }: PlannedPackage): string {
  return `${name.replace(/^@/, '')}-${version}`.replace(/[^\w.-]+/g, '-').slice(0, MAX_STEM_LENGTH);
}
