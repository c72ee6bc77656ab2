import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { notBuiltError } from '../../../files/entry-files.ts';
import { withPublishConfig } from '../../../files/published-manifest.ts';
import { isRelativeRequest, packageNameOf } from '../../../npm/specifier.ts';
import { ANY, HERE, type Load } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { createConditionalError } from '../codebase/conditions.ts';
import {
  createDependencyLookup,
  type DeclaredDependency,
  type DependencyLookup,
} from '../codebase/declared-dependencies.ts';
import { isBelow, isDeclaration, isTypeScriptSource, requestFor } from '../codebase/paths.ts';
import type { Definition } from '../define/definition.ts';
import { isConditional, targetsOf, usesSubpathMap } from './package-targets.ts';
import { resolveFile } from './resolve-file.ts';
import { typesPackageNameOf, withTypesPackage } from './types-package.ts';

/** Where one load leads. `runtime` is something that Node supplies, such as `node:fs`. */
export type Link =
  | { type: 'file'; path: string }
  | { type: 'sibling'; name: string; subpath: string }
  | { type: 'dependency'; request: string; name: string; declared: DeclaredDependency[] }
  | { type: 'missing' | 'computed' | 'runtime' };

export interface Linker {
  codebase: Codebase;
  findDependency: DependencyLookup;
  /** The names of the packages that are being made. */
  siblingNames: Set<string>;
  /** The names of the unpublished packages that have been imported so far, by folder. */
  embeddedNames: Map<string, string>;
}

/** The file that makes a load, how it does so, and the package that carries the file. */
interface LoadSite {
  pkg: Definition;
  importer: string;
  by: Load['by'];
}

/** A URL of any scheme but `file:`. One letter before the colon would be a Windows drive. */
const NON_FILE_URL = /^(?!file:)[a-z][\w+-]+:/i;

export function createLinker(codebase: Codebase, definitions: Definition[]): Linker {
  return {
    codebase,
    findDependency: createDependencyLookup(codebase),
    siblingNames: new Set(definitions.map(({ name }) => name)),
    embeddedNames: new Map(),
  };
}

/** Finds where a load's pattern leads. An unpublished package that it names becomes embedded. */
export function linkRequest(linker: Linker, site: LoadSite, pattern: string): Link {
  const request = pattern.replace(HERE, '.');
  if (isBuiltin(request) || NON_FILE_URL.test(request)) return { type: 'runtime' };
  if (request.includes(ANY)) {
    // A request such as `'lodash/' + name` still shows which package it needs.
    const name = packageNameOf(segmentsBeforeWildcard(request));
    return name === undefined ? { type: 'computed' } : linkPackage(linker, site, request, name);
  }
  if (isRelativeRequest(request)) return linkFile(linker, site, request);
  if (request.startsWith('#')) {
    const dir = embeddedFolderOf(linker, site.importer) ?? linker.codebase.projectFolder;
    return linkThroughManifest(linker, site, dir, request);
  }
  const name = packageNameOf(request);
  return name === undefined ? { type: 'missing' } : linkPackage(linker, site, request, name);
}

function segmentsBeforeWildcard(request: string): string {
  return request.slice(0, request.lastIndexOf('/', request.indexOf(ANY)) + 1);
}

function embeddedFolderOf({ embeddedNames }: Linker, path: string): string | undefined {
  return [...embeddedNames.keys()].findLast((dir) => isBelow(dir, path));
}

function linkFile({ codebase }: Linker, { importer, by }: LoadSite, request: string): Link {
  const path = resolveFile(codebase, importer, request, by);
  return path === undefined ? { type: 'missing' } : { type: 'file', path };
}

/** Links a request for a package: the importer's own, a sibling, one to embed, or a dependency. */
function linkPackage(linker: Linker, site: LoadSite, request: string, name: string): Link {
  const { codebase, findDependency } = linker;
  const embeddedFolder = embeddedFolderOf(linker, site.importer);
  const lookupFolders =
    embeddedFolder === undefined ? site.pkg.lookupFolders : [embeddedFolder, '.'];
  const dependency = findDependency(lookupFolders, name);

  // Only a package that keeps its layout can resolve its own name through its source manifest.
  const isProject = site.pkg.folder === codebase.projectFolder;
  const ownFolder = embeddedFolder ?? (isProject ? codebase.projectFolder : undefined);
  if (ownFolder !== undefined && codebase.manifest(ownFolder).name === name)
    return linkLocalPackage(linker, site, request, name, ownFolder);
  if (linker.siblingNames.has(name))
    return { type: 'sibling', name, subpath: subpathOf(request, name) };
  if (dependency?.folderToEmbed !== undefined)
    return linkLocalPackage(linker, site, request, name, dependency.folderToEmbed);

  const typesPackage = isDeclaration(site.importer)
    ? findDependency(lookupFolders, typesPackageNameOf(name))
    : undefined;
  return {
    type: 'dependency',
    request,
    name,
    declared: withTypesPackage(dependency, typesPackage),
  };
}

function subpathOf(request: string, name: string): string {
  return `.${request.slice(name.length)}`;
}

/** Links to a file of the package in `dir`, which is embedded unless it is the project. */
function linkLocalPackage(
  linker: Linker,
  site: LoadSite,
  request: string,
  name: string,
  dir: string,
): Link {
  if (dir !== linker.codebase.projectFolder) linker.embeddedNames.set(dir, name);
  linker.codebase.addFolder(dir);
  // The request will have to be rewritten to a relative one, which a computed request cannot be.
  if (request.includes(ANY)) return { type: 'missing' };
  return linkThroughManifest(linker, site, dir, subpathOf(request, name));
}

/** Links `./subpath` or `#name` by the `exports`, `imports`, `types` or `main` of a folder. */
function linkThroughManifest(linker: Linker, site: LoadSite, dir: string, subpath: string): Link {
  const { codebase } = linker;
  const { importer, by } = site;
  const manifest = withPublishConfig(codebase.manifest(dir));
  if (isConditional(manifest, subpath, by, dir === codebase.projectFolder)) {
    const request = subpath.startsWith('#') ? subpath : posix.join(manifest.name ?? dir, subpath);
    throw createConditionalError(request, codebase.absolute(importer));
  }
  const targets = targetsOf(manifest, subpath, by, isDeclaration(importer));
  for (const target of targets) {
    // `imports` may map a name to another package.
    if (usesSubpathMap(manifest, subpath) && !target.startsWith('.'))
      return linkRequest(linker, site, target);
    const link = linkFile(linker, site, requestFor(importer, posix.join(dir, target)));
    if (link.type === 'file' && !isTypeScriptSource(link.path)) return link;
  }
  if (subpath === '.' && targets.length > 0)
    throw notBuiltError(codebase.absolute(dir), manifest, targets.slice(0, 1));
  return { type: 'missing' };
}
