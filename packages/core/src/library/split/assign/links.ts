import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { notBuilt, TYPESCRIPT } from '../../../files/entry-files.ts';
import { withPublishConfig } from '../../../files/published-manifest.ts';
import { listIn } from '../../../npm/manifest.ts';
import { conditionalTargets, exportedTargets } from '../../../npm/package-exports.ts';
import { packageNameOf } from '../../../npm/specifier.ts';
import { ANY, HERE, type Load } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { conditionalError, differsInBrowser } from '../codebase/conditions.ts';
import { declarationReader, type Declared } from '../codebase/declared-dependencies.ts';
import type { Definition } from '../define/definition.ts';
import { isBelow, isDeclaration, requestFor } from '../codebase/paths.ts';
import { resolveFile } from './resolve-file.ts';

/** Where one load leads. */
export type Link =
  | { type: 'file'; path: string }
  | { type: 'sibling'; name: string; subpath: string }
  | { type: 'dependency'; request: string; name: string; declared: Declared[] }
  | { type: 'missing' | 'computed' | 'runtime' };

export interface Linker {
  link(pkg: Definition, importer: string, load: Load): Link;
  /** The names of the unpublished packages that have been imported, by folder. */
  embedded: Map<string, string>;
}

export function openLinker(codebase: Codebase, definitions: Definition[]): Linker {
  const declarationOf = declarationReader(codebase);
  const names = new Set(definitions.map(({ name }) => name));
  const embedded = new Map<string, string>();

  function asFile(importer: string, request: string, by: Load['by']): Link {
    const path = resolveFile(codebase.tree, codebase.resolver(), importer, request, by);
    return path === undefined ? { type: 'missing' } : { type: 'file', path };
  }

  /** Through the `exports`, `imports`, `types` or `main` of a package in the repository. */
  function inPackage(
    pkg: Definition,
    dir: string,
    entry: string,
    importer: string,
    by: Load['by'],
  ): Link {
    const manifest = withPublishConfig(codebase.manifest(dir));
    const mapped = entry.startsWith('#') || Boolean(manifest.exports);
    const scripts = mapped
      ? exportedTargets(manifest, entry, by)
      : entry === '.'
        ? [...listIn(manifest.main), 'index']
        : [entry];
    const inBrowser = mapped ? conditionalTargets(manifest, entry, by, 'browser') : [];
    const varies = entry.startsWith('#')
      ? new Set([...scripts, ...inBrowser]).size > 1
      : dir !== codebase.home && differsInBrowser(manifest, entry);
    if (varies) {
      const request = entry.startsWith('#') ? entry : posix.join(manifest.name ?? dir, entry);
      throw conditionalError(request, codebase.absolute(importer));
    }
    const types = !isDeclaration(importer)
      ? []
      : mapped
        ? conditionalTargets(manifest, entry, by, 'types')
        : entry === '.'
          ? listIn(manifest.types ?? manifest.typings)
          : [];
    const targets = [...types, ...scripts];
    for (const target of targets) {
      if (mapped && !target.startsWith('.')) return link(pkg, importer, { pattern: target, by });
      const found = asFile(importer, requestFor(importer, posix.join(dir, target)), by);
      if (found.type === 'file' && (isDeclaration(found.path) || !TYPESCRIPT.test(found.path)))
        return found;
    }
    if (entry === '.' && targets.length > 0)
      throw notBuilt(codebase.absolute(dir), manifest, targets.slice(0, 1));
    return { type: 'missing' };
  }

  function link(pkg: Definition, importer: string, load: Pick<Load, 'pattern' | 'by'>): Link {
    const request = load.pattern.replace(HERE, '.');
    if (isBuiltin(request) || /^(?!file:)[a-z][\w+-]+:/i.test(request)) return { type: 'runtime' };
    if (/^\.\.?(?:\/|$)/.test(request) && !request.includes(ANY))
      return asFile(importer, request, load.by);
    const inside = [...embedded.keys()].findLast((dir) => isBelow(dir, importer));
    if (request.startsWith('#') && !request.includes(ANY))
      return inPackage(pkg, inside ?? codebase.home, request, importer, load.by);
    const name = packageNameOf(
      request.includes(ANY) ? request.replace(/[^/]*\0[^]*/, '') : request,
    );
    if (name === undefined) return { type: request.includes(ANY) ? 'computed' : 'missing' };
    const subpath = `.${request.slice(name.length)}`;
    const homes = inside === undefined ? pkg.homes : [inside, '.'];
    const self = inside ?? (pkg.folder === codebase.home ? codebase.home : undefined);
    const own = declarationOf(homes, name);
    const local =
      self !== undefined && codebase.manifest(self).name === name
        ? self
        : names.has(name)
          ? undefined
          : own?.embed;
    if (local !== undefined) {
      if (local !== codebase.home) embedded.set(local, name);
      codebase.list(local);
      return request.includes(ANY)
        ? { type: 'missing' }
        : inPackage(pkg, local, subpath, importer, load.by);
    }
    if (names.has(name)) return { type: 'sibling', name, subpath };
    // Declarations need a package's types as much as the package, wherever those are declared.
    const types = isDeclaration(importer)
      ? declarationOf(homes, `@types/${name.replace(/^@(.*)\//, '$1__')}`)
      : undefined;
    const declared = [
      ...(own && (own.kind !== 'dev' || !types) ? [own] : []),
      ...(types ? [{ ...types, kind: types.kind === 'dev' ? typesKind(own) : types.kind }] : []),
    ];
    return { type: 'dependency', request, name, declared };
  }
  return { link, embedded };
}

/** The types of a peer are the consumer's to choose too. */
function typesKind(own: Declared | undefined): Declared['kind'] {
  return own?.kind.endsWith('peer') ? 'optional-peer' : 'prod';
}
