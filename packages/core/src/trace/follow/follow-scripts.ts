import { posix } from 'node:path';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { firstSegments, packageNameOf } from '../../npm/specifier.ts';
import type { TraceOptions } from '../../options/options.ts';
import { isIgnored } from '../../options/settings.ts';
import { followPath } from './follow-path.ts';
import { installedName, optionKey } from '../option-key.ts';
import type { ReachedFiles } from '../reached-files.ts';
import { toRegExp, type TreeResolver } from '../resolve/tree-resolver.ts';
import { ANY, CERTAINTY, HERE, type Load, type ScriptScan } from '../scan/script-scan.ts';

/** A load that led to no file. */
export interface UnresolvedLoad {
  path: string;
  load: Load;
  /** How surely it happens when an entry is loaded. */
  certainty: number;
}

/** Gives the rules by which one script's facts lead to more files. What leads nowhere goes to `loose`. */
export function createFollower(
  tree: FileTree,
  resolver: TreeResolver,
  reach: ReachedFiles,
  options: TraceOptions,
  loose: UnresolvedLoad[],
) {
  function load(
    path: string,
    request: string,
    by: Load['by'],
    why: FileReason,
    certainty: number = CERTAINTY.guarded,
  ): string[] {
    const found = isIgnored(options, request)
      ? []
      : resolver.resolve(posix.dirname(path), request, by);
    // `require` runs a file of any extension but these as a script.
    for (const file of found)
      reach.keep(
        file,
        why,
        certainty,
        !/\.(?:json|node|wasm)$/.test(file) && (by !== 'either' || /(?:js|\/[^.]+)$/.test(file)),
      );
    return found;
  }

  /** Where a package loads what cannot be known, it is kept whole, with all that it may load by name. */
  function keepMore(path: string, suffix: string, request: string | undefined): void {
    const owner = packageOfPath(path);
    const why = { reason: 'uncertain', from: path, request } as const;
    reach.keepPackage(owner, why);
    for (const { name } of declaredEdges(manifestAt(tree, owner || '.') ?? {})) {
      const dir = isIgnored(options, name) ? undefined : resolver.findPackage(owner || '.', name);
      if (dir === undefined) continue;
      if (suffix.startsWith('/')) load(path, name + suffix, 'either', why);
      // One that has no entry is there for its files, or to be run.
      if (load(path, name, 'either', why).length === 0 && !name.startsWith('@types/'))
        reach.keepPackage(dir, why);
    }
  }

  function matches(path: string, pattern: string): string[] {
    const from = posix.dirname(path);
    if (pattern.startsWith('.')) return resolver.match(posix.join(from, pattern));
    const name = firstSegments(pattern);
    // Text after the last known part of the name may run on into a subpath.
    const subpath = pattern.slice(name.length);
    const fits = toRegExp(name);
    const names = name.includes(ANY)
      ? resolver
          .packages()
          .map(installedName)
          .filter((one) => fits.test(one))
      : [name];
    return names.flatMap((one) => {
      const dir = resolver.findPackage(from, one);
      if (dir === undefined) return [];
      return subpath.includes(ANY)
        ? resolver.matchSubpath(dir, subpath)
        : resolver.resolve(from, one + subpath, 'either');
    });
  }

  function followLoad(path: string, one: Load, certainty: number): void {
    const pattern = one.pattern.replace(HERE, '.');
    if (
      resolver.isBuiltin(posix.dirname(path), pattern, one.by) ||
      /^(?:\/|[a-z][\w+-]*:|pnpapi$)/i.test(pattern) ||
      isIgnored(options, pattern)
    )
      return;
    if (!pattern.includes(ANY)) {
      const why = { reason: 'import', from: path, request: pattern } as const;
      const found = load(path, pattern, one.by, why, certainty);
      if (found.length === 0) loose.push({ path, load: { ...one, pattern }, certainty });
      // From another package's path, code goes on to the files near it.
      const located = one.locates
        ? found.filter((file) => !pattern.startsWith('.') || file.endsWith('/package.json'))
        : [];
      for (const file of located)
        reach.keepPackage(packageOfPath(file), { ...why, reason: 'uncertain' });
      return;
    }
    const resolutions = options.dynamic?.resolutions?.[optionKey(path)];
    const found = pattern.startsWith(ANY) ? [] : matches(path, pattern);
    for (const file of found) {
      // A folder that the request spells out is meant, even if it is called `spec` or `docs`.
      const owner = packageOfPath(file);
      const [top = ''] = file.slice(owner.length + 1).split('/');
      const spelled = `${path}/${pattern}`.slice(packageOfPath(path).length).includes(`/${top}/`);
      reach.keepAmong([file], spelled ? `${owner}/${top}` : owner, {
        reason: 'pattern',
        from: path,
        request: one.code,
      });
    }
    if (resolutions || found.length > 0) return;
    // A pattern that starts with a name has been tried against every package, and none fits.
    if (/^[.\0]/.test(pattern))
      keepMore(path, pattern.slice(pattern.lastIndexOf(ANY) + 1), one.code);
    loose.push({ path, load: one, certainty });
  }

  /** Code may hand a string to a resolver of its own, and then read a folder, or what lies near a manifest. */
  function followString(path: string, text: string, why: FileReason): void {
    const [found] = load(path, text, 'either', why);
    if (text.startsWith('.') || isIgnored(options, text)) return;
    if (found?.endsWith('/package.json')) reach.keepPackage(packageOfPath(found), why);
    const inside =
      found === undefined && text !== packageNameOf(text) ? matches(path, `${text}/${ANY}`) : [];
    for (const file of inside) reach.keepAmong([file], posix.dirname(file), why);
  }

  return (path: string, facts: ScriptScan, certainty: number): void => {
    for (const one of facts.loads) followLoad(path, one, Math.min(certainty, one.certainty));
    for (const pattern of facts.paths) followPath(tree, resolver, reach, path, pattern);
    for (const request of options.dynamic?.resolutions?.[optionKey(path)] ?? []) {
      const extra = {
        pattern: request,
        by: 'either',
        certainty: CERTAINTY.always,
        line: 1,
        column: 1,
      } as const;
      if (
        load(path, request, 'either', { reason: 'option', from: path, request }, certainty)
          .length === 0
      ) {
        loose.push({ path, load: extra, certainty: CERTAINTY.always });
      }
    }
    for (const text of facts.strings) {
      const why = { reason: 'string', from: path, request: text } as const;
      const place = /node_modules\/.*[^/]/.exec(text)?.[0];
      if (place === undefined) followString(path, text, why);
      else if (packageOfPath(path) === '')
        reach.keepAmong(resolver.match(place + ANY), packageOfPath(`${place}/`), why);
    }
  };
}
