import { posix } from 'node:path';
import { isRuntimeFile, isScript } from '../../../trace/runtime-files.ts';
import { ANY, HERE, type Load } from '../../../trace/scan/script-scan.ts';
import { variantsOf } from '../define/builds.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { EMBEDDED, innerPath, type Definition } from '../define/definition.ts';
import type { Link, Linker } from './links.ts';
import { inDependencyOrder } from './order.ts';
import {
  declarationOf,
  isBelow,
  isDeclaration,
  isRelative,
  isStyle,
  scriptOf,
  stemOf,
} from '../codebase/paths.ts';
import type { Scan } from '../codebase/scan.ts';

/** A file that a package carries. */
export interface Carried {
  links: { load: Load; link: Link }[];
  /** Files that it finds by a path that cannot be rewritten, and that must stay where they are from it. */
  fixed: string[];
}

/** What one package holds. */
export interface Assignment {
  pkg: Definition;
  files: Map<string, Carried>;
  /** Its entries, and the files that its siblings import. */
  exported: Map<string, string[]>;
  /** The siblings that it needs, each with a file that imports it. */
  needs: Map<string, string | undefined>;
}

/** Decides which package carries each file. The result is in dependency order. */
export function assignFiles(
  codebase: Codebase,
  definitions: Definition[],
  linker: Linker,
  scanOf: (path: string) => Scan,
): Assignment[] {
  const { tree } = codebase;
  const blank = definitions.map((pkg): Assignment => ({
    pkg,
    files: new Map(),
    exported: new Map(pkg.entries),
    needs: new Map([...pkg.dependsOn, ...pkg.peers].map((name) => [name, undefined])),
  }));
  const all = inDependencyOrder(blank, codebase);
  const byName = new Map(all.map((one) => [one.pkg.name, one]));
  const territories = new Map(
    all.flatMap((one) => one.pkg.territory.map((path) => [path, one] as const)),
  );
  const entryOwners = new Map(
    all.flatMap((one) => startsOf(one).map((path) => [path, one] as const)),
  );
  const modules = new Map<Assignment, Set<string>>();
  let grown = true;

  function ownerOf(path: string, importer: Assignment): Assignment | undefined {
    for (let at = path; territories.size > 0 && at !== '.'; at = posix.dirname(at)) {
      const owner = territories.get(at);
      if (owner) return owner;
    }
    if (
      importer.pkg.territory.length > 0 ||
      [...importer.pkg.entries.values()].some((files) => files.includes(path))
    )
      return undefined;
    const siblings = [...importer.pkg.dependsOn, ...importer.pkg.peers].flatMap(
      (name) => byName.get(name) ?? [],
    );
    const owners = siblings.filter((one) => modules.get(one)?.has(stemOf(path)));
    return owners.find((one) => one === entryOwners.get(path)) ?? owners[0];
  }

  /** Gives the subpath by which `owner` exports a file, and adds one if it has none. */
  function expose(owner: Assignment, path: string, wanted?: string): string {
    const script = scriptOf(path);
    const inner = innerPath(withEmbedded(owner.pkg, linker), script);
    const known = [...owner.exported].find(([, files]) =>
      files.some((one) => stemOf(one) === stemOf(path)),
    )?.[0];
    const subpath = wanted ?? known ?? `./${isScript(inner) ? `${stemOf(inner)}.js` : inner}`;
    const files = owner.exported.get(subpath) ?? [];
    const more = [...new Set([path, declarationOf(script)])].filter(
      (one) => tree.has(one) && !files.includes(one),
    );
    owner.exported.set(subpath, [...files, ...more]);
    grown ||= more.length > 0;
    return subpath;
  }

  function follow(one: Assignment, importer: string, load: Load): Link {
    const link = linker.link(one.pkg, importer, load);
    const owner =
      link.type === 'file'
        ? ownerOf(link.path, one)
        : link.type === 'sibling'
          ? byName.get(link.name)
          : undefined;
    if (!owner || (owner === one && link.type === 'file')) return link;
    if (owner !== one && one.needs.get(owner.pkg.name) === undefined)
      one.needs.set(owner.pkg.name, importer);
    if (link.type === 'file')
      return { type: 'sibling', name: owner.pkg.name, subpath: expose(owner, link.path) };
    if (
      link.type !== 'sibling' ||
      link.subpath === './package.json' ||
      owner.exported.has(link.subpath)
    )
      return link;
    // It is imported by name, with a path that its entries do not have.
    const files = owner.pkg.roots
      .filter(({ at }) => at === '')
      .flatMap(({ dir }) => variantsOf(codebase, dir, link.subpath));
    for (const file of files) expose(owner, file, link.subpath);
    return files.length > 0 ? link : { type: 'missing' };
  }

  /** The files that a computed path may lead to. No package's own folder is swept in whole for it. */
  function matching(one: Assignment, importer: string, pattern: string): string[] {
    const place = posix
      .join(posix.dirname(importer), pattern.replace(HERE, '.'))
      .replace(/\/$/, '');
    if (tree.has(place)) return [place];
    const base = place.includes(ANY) ? posix.dirname(`${place.split(ANY)[0]}x`) : place;
    const anything = /^[\0/]*$/.test(place.slice(base.length));
    if (
      anything &&
      [codebase.home, ...linker.embedded.keys()].some((dir) => dir === base || isBelow(base, dir))
    )
      return [];
    if (!place.includes(ANY) && isBelow(place, importer)) return [];
    return codebase
      .resolver()
      .match(place.includes(ANY) ? place : `${place}/${ANY}`)
      .filter(
        (path) =>
          isRuntimeFile(path.slice(base.length + 1), undefined) &&
          (entryOwners.get(path) ?? one) === one,
      );
  }

  function walk(one: Assignment): void {
    const queue = new Set(startsOf(one));
    const bundled = new Set([...queue].flatMap((path) => codebase.companions.get(path) ?? []));
    one.files = new Map();
    for (const path of queue) {
      const isCode =
        isScript(path) ||
        isDeclaration(path) ||
        isStyle(path) ||
        Object.values(one.pkg.bin).includes(path);
      const { loads, paths } = isCode ? scanOf(path) : { loads: [], paths: [] };
      const links = loads.map((load) => ({ load, link: follow(one, path, load) }));
      const computed = links.filter(
        ({ load, link }) => link.type === 'computed' && isRelative(load.pattern),
      );
      // A bundler loads its chunks by computed names, and has said which they are.
      const chunks = computed
        .flatMap(({ load }) => matching(one, path, load.pattern))
        .filter((file) => !bundled.has(path) || bundled.has(file));
      const assets = (codebase.companions.get(path) ?? []).filter(
        (file) =>
          !isScript(file) && !file.endsWith('.map') && tree.has(file) && !entryOwners.has(file),
      );
      const fixed = [...chunks, ...paths.flatMap((pattern) => matching(one, path, pattern))];
      one.files.set(path, { links, fixed });
      for (const next of [...fixed, ...assets]) queue.add(next);
      for (const { link } of links) if (link.type === 'file') queue.add(link.path);
    }
    modules.set(one, new Set([...queue].map(stemOf)));
  }

  // What a sibling is made to export may reach more files, which are then its own too.
  while (grown) {
    grown = false;
    for (const one of all) walk(one);
  }
  return inDependencyOrder(all, codebase);
}

function startsOf({ pkg, exported }: Assignment): string[] {
  return [...[...exported.values()].flat(), ...Object.values(pkg.bin), ...pkg.named];
}

/** A package's roots, with a folder for each embedded package. */
export function withEmbedded({ roots }: Definition, { embedded }: Linker): Definition['roots'] {
  return [
    ...roots,
    ...[...embedded].map(([dir, name]) => ({ dir, build: '', at: `${EMBEDDED}/${name}` })),
  ];
}
