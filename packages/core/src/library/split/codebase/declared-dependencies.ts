import { posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { declaredEdges, type EdgeKind } from '../../../npm/graph.ts';
import type { Codebase } from './codebase.ts';
import { INHERITED } from './partial-manifest.ts';

/** A dependency as the manifests around an importer declare it. */
export interface Declared {
  name: string;
  /** As it can be published. */
  range: string;
  kind: EdgeKind;
  /** The folder of the manifest that declares it. */
  by: string;
  /** Where it is a package of the repository that is not published, its folder. */
  embed: string | undefined;
}

export type Declarations = (homes: string[], name: string) => Declared | undefined;

/** Gives a function that looks a name up in the manifests of `homes`, nearest first. */
export function declarationReader(codebase: Codebase): Declarations {
  const { repository } = codebase.context.project;
  const edgesIn = memoize(
    (dir: string) =>
      new Map(
        declaredEdges(codebase.manifest(dir), { dev: true }).map((edge) => [edge.name, edge]),
      ),
  );
  return (homes, name) => {
    const found = homes.flatMap((dir) => {
      const edge = edgesIn(dir).get(name);
      return edge ? { ...edge, dir } : [];
    });
    const given = found.find(({ spec }) => spec !== INHERITED);
    const [nearest] = found;
    if (!nearest || !given) return undefined;
    const written = repository.catalogRange(name, given.spec);
    // `workspace:other@*` gives a workspace package another name.
    const [, alias, aliased] = /^workspace:((?:@[^/]+\/)?[^@./][^@/]*)@(.*)$/.exec(written) ?? [];
    const spec = alias === undefined ? written : `workspace:${aliased}`;
    const [, path] =
      /^(?:(?:file|link|portal|workspace):)(?=[./]|(?<=(?:file|link|portal):))(.*)$/.exec(spec) ??
      [];
    const member = /^npm:|^(?!workspace:).*[:/]/.test(spec)
      ? undefined
      : repository.workspaces.get(alias ?? name);
    const folder =
      path === undefined
        ? member
        : codebase.pathOf(
            codebase.absolute(posix.isAbsolute(path) ? path : posix.join(given.dir, path)),
          );
    const base = { name, kind: nearest.kind, by: nearest.dir };
    if (folder === undefined || /\.(?:tgz|tar\.gz)$/.test(folder))
      return { ...base, range: written, embed: undefined };
    const { private: isPrivate, version } = codebase.manifest(folder);
    const published =
      isPrivate !== true &&
      version !== undefined &&
      [...repository.workspaces.values()].includes(folder);
    const wanted = path === undefined ? spec.replace(/^workspace:/, '') : '^';
    const range =
      spec === 'workspace:*' ? version : /^[\^~]$/.test(wanted) ? wanted + version : wanted;
    const prefix = alias === undefined ? '' : `npm:${alias}@`;
    return { ...base, range: prefix + (range ?? '*'), embed: published ? undefined : folder };
  };
}
