import { posix } from 'node:path';
import type { Load } from '../../../trace/scan/script-scan.ts';
import type { LinkedLoad } from '../assign/assignment.ts';
import {
  declarationOf,
  isDeclaration,
  isRelative,
  requestFor,
  scriptOf,
} from '../codebase/paths.ts';
import type { Layout } from '../plan/layout.ts';

export interface RequestChange {
  load: Load;
  /** The request that the load has to make in the package. */
  request: string;
}

/** Finds the loads of a file whose requests would no longer work in the package. */
export function planRequestChanges(
  layout: Layout,
  publishedNames: ReadonlyMap<string, string>,
  importer: string,
  links: LinkedLoad[],
): RequestChange[] {
  return links.flatMap((linkedLoad) => {
    const { load } = linkedLoad;
    const request = requestInPackage(layout, publishedNames, importer, linkedLoad);
    return request === load.pattern ? [] : { load, request };
  });
}

function requestInPackage(
  layout: Layout,
  publishedNames: ReadonlyMap<string, string>,
  importer: string,
  { load, link }: LinkedLoad,
): string {
  switch (link.type) {
    case 'sibling':
      return (publishedNames.get(link.name) ?? link.name) + link.subpath.slice('.'.length);
    case 'dependency':
      // This differs from the load's own request where `imports` maps a `#name` to a package.
      return link.request;
    case 'file':
      return requestForFile(layout, importer, load, link.path);
    default:
      return load.pattern;
  }
}

/** Keeps a request as it was written if that still works, and otherwise gives the full path. */
function requestForFile(layout: Layout, importer: string, load: Load, target: string): string {
  const { pattern } = load;
  const newRequest = requestFor(layout.place(importer), layout.place(target));
  const hasSameRoute = isRelative(pattern) && newRequest === requestFor(importer, target);
  // `/// <reference path>` names the declaration file itself. An import names the script.
  if (isDeclaration(pattern)) return hasSameRoute ? pattern : newRequest;
  const stillResolves =
    mayOmitFileName(layout, importer, load, target) || hasFullFileName(importer, pattern, target);
  return hasSameRoute && stillResolves ? pattern : scriptOf(newRequest);
}

/** CommonJS adds an extension or `/index` itself. Node's `import` needs the file's full name. */
function mayOmitFileName(layout: Layout, importer: string, load: Load, target: string): boolean {
  if (!isDeclaration(importer)) return load.by !== 'import';
  return layout.typeOf(importer) === 'commonjs' && target.endsWith('.d.ts');
}

function hasFullFileName(importer: string, request: string, target: string): boolean {
  const withoutQuery = request.replace(/[?#].*/, '');
  const namedFile = isDeclaration(importer) ? declarationOf(request) : withoutQuery;
  return posix.basename(namedFile) === posix.basename(target);
}
