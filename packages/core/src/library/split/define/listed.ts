import { posix } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import { listIn, recordIn, stringsIn, type Manifest } from '../../../npm/manifest.ts';
import { invalidOptions } from '../../../options/options-schema.ts';
import type { PackageOptions } from '../../../options/split-options.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { expandEntry, notBuilt, variantsOf } from './builds.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isBelow, pathFrom, stemOf, unscoped } from '../codebase/paths.ts';
import type { Definition, Root } from './definition.ts';

const INHERITED_FIELDS =
  'version type license author repository homepage bugs funding engines publishConfig';

/** What every package takes from the project's manifest, or the workspace root's. */
export function inheritedFields({ manifest, home }: Codebase): Manifest {
  const source = { ...manifest('.'), ...manifest(home) };
  return Object.fromEntries(
    INHERITED_FIELDS.split(' ').flatMap((key) => (key in source ? [[key, source[key]]] : [])),
  );
}

/** A package as the `packages` list describes it. */
export function defineListed(
  codebase: Codebase,
  options: PackageOptions,
  roots: Root[],
): Definition {
  const { name, entries = [unscoped(name)], dependsOn = [], peers = [], manifest = {} } = options;
  const { bin, ...edit } = recordIn(manifest);
  const found = findEntries(codebase, { name, dirs: roots.map(({ dir }) => dir), entries, bin });
  const [first = ''] = found.entries.get('.') ?? [];
  const build = roots.find(({ dir }) => isBelow(dir, first))?.dir ?? '.';
  const inner = posix.dirname(pathFrom(build, first));
  return {
    name,
    roots,
    ...found,
    named: [],
    fields: inheritedFields(codebase),
    dependsOn,
    peers,
    territory: [],
    folder: undefined,
    // Its README may lie beside the sources of its main entry.
    homes: [posix.join(codebase.home, 'src', inner), codebase.home, '.'],
    include: options.include ?? [],
    manifestEdits: [typeof manifest === 'function' ? manifest : edit],
  };
}

interface Wanted {
  name: string;
  /** The folders that paths start at: one in each build. */
  dirs: string[];
  entries: NonNullable<PackageOptions['entries']>;
  bin: unknown;
}

/** Finds a package's entries in each build. One that starts with `#!` is a program. */
export function findEntries(
  codebase: Codebase,
  { name, dirs, entries, bin }: Wanted,
): Pick<Definition, 'entries' | 'bin'> {
  const find = (entry: string): string[] => {
    const files = dirs.flatMap((dir) => variantsOf(codebase, dir, entry));
    if (files.length > 0) return files;
    throw notBuilt(
      codebase.absolute(posix.join(dirs[0] ?? '.', entry)),
      `The entry "${entry}" of ${name} is not in the build.`,
    );
  };
  const programs = stringsIn(typeof bin === 'string' ? { [unscoped(name)]: bin } : bin) ?? {};
  const result = {
    entries: new Map<string, string[]>(),
    bin: Object.fromEntries(
      Object.entries(programs).map(([key, path]) => [key, find(path)[0] ?? '']),
    ),
  };
  if (isRecord(entries)) {
    for (const [subpath, path] of Object.entries(entries))
      result.entries.set(subpath === '.' ? '.' : `./${posix.normalize(subpath)}`, find(path));
    return result;
  }
  const paths = listIn(entries).flatMap((entry) => {
    const matches = dirs.flatMap((dir) => expandEntry(codebase, dir, entry));
    // In a glob's matches, the index is the main entry.
    return matches.length > 0
      ? matches.toSorted(
          (a, b) =>
            Number(isIndex(b)) - Number(isIndex(a)) || a.split('/').length - b.split('/').length,
        )
      : entry;
  });
  let base: string | undefined;
  for (const path of new Set(paths)) {
    const files = find(path);
    const script = files.find(isScript);
    const stem = stemOf(posix.normalize(path));
    if (script !== undefined && codebase.text(script).startsWith('#!')) {
      const program = /(?:^|\/)(?:index|cli|bin|main)$/.test(stem)
        ? unscoped(name)
        : posix.basename(stem);
      if (!Object.values(result.bin).includes(script)) result.bin[program] = script;
      if (base !== undefined) continue;
    }
    const subpath =
      base === undefined
        ? '.'
        : `./${(isBelow(base, stem) ? pathFrom(base, stem) : stem).replace(/\/index$/, '')}`;
    base ??= isIndex(files[0] ?? '') && !isIndex(stem) ? stem : posix.dirname(stem);
    const taken = result.entries.get(subpath);
    if (taken && taken[0] !== files[0])
      throw invalidOptions([
        `Two entries of ${name} would be "${subpath}". Name them with an object.`,
      ]);
    if (![...result.entries.values()].some(([other]) => other === files[0]))
      result.entries.set(subpath, files);
  }
  return result;
}

function isIndex(path: string): boolean {
  return posix.basename(stemOf(path)) === 'index';
}
