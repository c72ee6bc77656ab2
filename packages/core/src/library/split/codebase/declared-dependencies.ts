import { posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { declaredEdges, type EdgeKind } from '../../../npm/graph.ts';
import type { Codebase } from './codebase.ts';
import { INHERITED_RANGE } from './partial-manifest.ts';

/** A dependency as the manifests around an importer declare it. */
export interface DeclaredDependency {
  name: string;
  /** The range to publish, with `workspace:` and `catalog:` resolved. */
  range: string;
  kind: EdgeKind;
  /** The folder of the manifest that declares the dependency. */
  declaredIn: string;
  /** The dependency's folder, if it is a package of the repository that is not published. */
  folderToEmbed: string | undefined;
}

/** Looks a name up in the manifests of `folders`, which are ordered nearest first. */
export type DependencyLookup = (folders: string[], name: string) => DeclaredDependency | undefined;

/** `workspace:real-name@range` installs a workspace package under another name. */
const WORKSPACE_ALIAS = /^workspace:((?:@[^/]+\/)?[^@./][^@/]*)@(.*)$/;
const PATH_SPEC = /^(?:file|link|portal):(.*)$/;
const WORKSPACE_PATH_SPEC = /^workspace:([./].*)$/;
const TARBALL = /\.(?:tgz|tar\.gz)$/;

export function createDependencyLookup(codebase: Codebase): DependencyLookup {
  const edgesIn = memoize((dir: string) => {
    const edges = declaredEdges(codebase.manifest(dir), { dev: true });
    return new Map(edges.map((edge) => [edge.name, edge]));
  });
  return (folders, name) => {
    const edges = folders.flatMap((dir) => {
      const edge = edgesIn(dir).get(name);
      return edge ? { ...edge, dir } : [];
    });
    // The nearest manifest decides the kind, even if it leaves the range to a parent.
    const [nearestEdge] = edges;
    const edgeWithRange = edges.find(({ spec }) => spec !== INHERITED_RANGE);
    if (!nearestEdge || !edgeWithRange) return undefined;
    return {
      name,
      kind: nearestEdge.kind,
      declaredIn: nearestEdge.dir,
      ...resolveSpec(codebase, name, edgeWithRange.spec, edgeWithRange.dir),
    };
  };
}

/** Turns a spec from the manifest in `dir` into a range to publish, or a folder to embed. */
function resolveSpec(
  codebase: Codebase,
  name: string,
  declaredSpec: string,
  dir: string,
): Pick<DeclaredDependency, 'range' | 'folderToEmbed'> {
  const { repository } = codebase.context.project;
  const fullSpec = repository.catalogRange(name, declaredSpec);
  const [, realName, aliasRange] = WORKSPACE_ALIAS.exec(fullSpec) ?? [];
  const spec = realName === undefined ? fullSpec : `workspace:${aliasRange}`;
  const folder = findLocalFolder(codebase, realName ?? name, spec, dir);
  if (folder === undefined || TARBALL.test(folder))
    return { range: fullSpec, folderToEmbed: undefined };

  const { private: isPrivate, version } = codebase.manifest(folder);
  const isPublished =
    isPrivate !== true &&
    version !== undefined &&
    [...repository.workspaces.values()].includes(folder);
  const aliasPrefix = realName === undefined ? '' : `npm:${realName}@`;
  return {
    range: aliasPrefix + publishedRangeOf(spec, version),
    folderToEmbed: isPublished ? undefined : folder,
  };
}

/** The place in the repository that a spec leads to, by its path or by a workspace's name. */
function findLocalFolder(
  codebase: Codebase,
  name: string,
  spec: string,
  dir: string,
): string | undefined {
  const path = pathInSpec(spec);
  if (path !== undefined) {
    const pathFromRoot = posix.isAbsolute(path) ? path : posix.join(dir, path);
    return codebase.pathOf(codebase.absolute(pathFromRoot));
  }
  // An `npm:` alias, a URL or a git repository is never the workspace package of that name.
  const namesOtherSource = !spec.startsWith('workspace:') && /[:/]/.test(spec);
  return namesOtherSource ? undefined : codebase.context.project.repository.workspaces.get(name);
}

function pathInSpec(spec: string): string | undefined {
  const match = PATH_SPEC.exec(spec) ?? WORKSPACE_PATH_SPEC.exec(spec);
  return match?.[1];
}

/** The registry range that stands for a spec of a local package, whose version is `version`. */
function publishedRangeOf(spec: string, version: string | undefined): string {
  if (spec === 'workspace:*') return version ?? '*';
  if (pathInSpec(spec) !== undefined) return `^${version}`;
  const range = spec.replace(/^workspace:/, '');
  return range === '^' || range === '~' ? range + version : range;
}
