import { posix } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { listIn, runtimeTargets, type Manifest } from '../../../npm/manifest.ts';
import { isRuntimeFile, isScript } from '../../../trace/runtime-files.ts';
import { notBuilt, variantsOf } from './builds.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { conditionalError, differsInBrowser } from '../codebase/conditions.ts';
import { descriptiveFields } from '../plan/manifest.ts';
import { isBelow, pathFrom, stemOf } from '../codebase/paths.ts';
import { findEntries, inheritedFields } from './listed.ts';
import { SHARED, type Definition, type Root } from './definition.ts';

/** Makes a package of each folder in `from` that has a package.json, unless that is private. */
export function defineFolders(codebase: Codebase, given: string, builds: Root[]): Definition[] {
  const from = codebase.pathOf(given);
  const paths = [...codebase.tree.keys()];
  const isBuilt = (path: string): boolean =>
    builds.some(({ dir }) => dir !== from && isBelow(dir, path) && !isBelow(dir, from));
  const folders = paths
    .filter(
      (path) => posix.basename(path) === 'package.json' && isBelow(from, path) && !isBuilt(path),
    )
    .map((path) => posix.dirname(path))
    .filter((folder) => folder !== codebase.home && codebase.manifest(folder).private !== true);
  if (folders.length === 0) {
    throw new PackageSplitterError('MANIFEST_NOT_FOUND', 'No folder here has a package.json.', {
      file: codebase.absolute(from),
      hint: 'Put one, even an empty one, in the folder of each package.',
    });
  }
  const occupied = new Set<string>();
  for (const path of paths.filter(isScript))
    for (let dir = posix.dirname(path); !occupied.has(dir); dir = posix.dirname(dir))
      occupied.add(dir);

  return folders.map((folder) => {
    const own = codebase.manifest(folder);
    const inner = pathFrom(from, folder);
    const name = own.name ?? nameOf(inner, codebase.manifest(codebase.home));
    // A compiler keeps the path from `from`, or from the project; a bundler may write one file.
    const places = [inner, pathFrom(codebase.home, folder)];
    const roots = builds.flatMap((build) => {
      const dir = places
        .map((place) => posix.join(build.dir, place))
        .find((one) => occupied.has(one));
      return dir === undefined ? [] : { ...build, dir };
    });
    const bundled =
      roots.length > 0 ? [] : builds.flatMap(({ dir }) => variantsOf(codebase, dir, inner));
    if (roots.length + bundled.length === 0)
      throw notBuilt(
        codebase.absolute(posix.join(builds[0]?.dir ?? '.', inner)),
        `${name} is not in the build.`,
      );
    const varying = Object.keys(subpathsOf(own)).find((key) => differsInBrowser(own, key));
    if (varying !== undefined)
      throw conditionalError(
        posix.join(name, varying),
        codebase.absolute(`${folder}/package.json`),
      );
    const dirs = roots.map(({ dir }) => dir);
    const nested = folders
      .filter((other) => isBelow(folder, other))
      .map((other) => pathFrom(folder, other));
    const found =
      roots.length > 0
        ? findEntries(codebase, {
            name,
            dirs,
            entries: entriesOf(codebase, own, dirs[0] ?? '.', nested),
            bin: own.bin,
          })
        : { entries: new Map([['.', bundled]]), bin: {} };
    const homes = [folder];
    for (let dir = folder; dir !== '.' && dir !== '..';) homes.push((dir = posix.dirname(dir)));
    return {
      name,
      roots: [
        ...roots,
        ...builds.map((build) => ({ ...build, at: roots.length > 0 ? SHARED : '' })),
      ],
      ...found,
      named: [],
      fields: { ...inheritedFields(codebase), ...descriptiveFields(own) },
      dependsOn: [],
      peers: [],
      territory: [...dirs, ...bundled],
      folder,
      homes,
      include: [],
      manifestEdits: [],
    };
  });
}

function nameOf(path: string, project: Manifest): string {
  if (path === '.') return project.name ?? '';
  const [, scope = '', rest = ''] = /^(@[^/]+\/)?(.*)$/.exec(path) ?? [];
  return scope + rest.replaceAll('/', '-');
}

function subpathsOf({ exports: map, main }: Manifest): Record<string, unknown> {
  return isRecord(map) && Object.keys(map).some((key) => key.startsWith('.'))
    ? map
    : { '.': map ?? main };
}

/** What its manifest names, else its index, else each of its scripts. */
function entriesOf(
  codebase: Codebase,
  manifest: Manifest,
  dir: string,
  nested: string[],
): Record<string, string> {
  const files = (): string[] =>
    [...codebase.tree.keys()]
      .filter((path) => isBelow(dir, path))
      .map((path) => pathFrom(dir, path))
      .filter((path) => path !== 'package.json' && isRuntimeFile(path, undefined))
      .filter((path) => !nested.some((other) => isBelow(other, path)));
  const scripts = (): string[] => files().filter(isScript).map(stemOf);
  const named = Object.entries(subpathsOf(manifest)).flatMap(([key, value]): [string, string][] => {
    const [target] = listIn(runtimeTargets(value));
    if (target === undefined || key === './package.json') return [];
    const [start = '', end] = stemOf(posix.normalize(target)).split('*');
    if (end === undefined) return [[key, target]];
    // A pattern that names no script's extension takes files as they are called.
    return (stemOf(target) === target ? files() : scripts())
      .filter((stem) => stem.startsWith(start) && stem.endsWith(end))
      .map((stem) => [
        key.replace('*', () => stem.slice(start.length, stem.length - end.length)),
        stem,
      ]);
  });
  if (named.length > 0) return Object.fromEntries(named);
  if (variantsOf(codebase, dir, 'index').length > 0) return { '.': 'index' };
  return manifest.bin
    ? {}
    : Object.fromEntries(scripts().map((stem) => [`./${stem.replace(/\/index$/, '')}`, stem]));
}
