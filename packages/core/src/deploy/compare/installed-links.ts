// Where the loads of one installed script lead.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { firstSegments, isGeneratedRequest } from '../../npm/specifier.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { listRoughRequests } from '../../trace/scan/rough-requests.ts';
import { indexPackageNames, type Scanner } from '../../trace/scan/scanner.ts';
import {
  ANY,
  CERTAINTY,
  CWD,
  HERE,
  type Load,
  type PathUse,
} from '../../trace/scan/script-scan.ts';
import type { ProjectDisk } from './project-disk.ts';

/** Where one script's loads lead, whichever entry it is reached from. */
export interface ScriptLinks {
  exits: ({ load: Load } | { path: PathUse })[];
  targets: { load: Load; target: string }[];
}

export interface LinkReader {
  linksOf: (script: string) => Promise<ScriptLinks>;
  /** Has the same exits, and may have more targets. It parses only a script that may have exits. */
  roughLinksOf: (script: string) => Promise<ScriptLinks>;
}

export const NOT_A_SCRIPT = /\.(?![cm]?js$)[^./]+$/;

export function openLinkReader(disk: ProjectDisk, scanner: Scanner): LinkReader {
  const declarationsIn = memoize((dir: string) => readDeclarations(disk, dir));
  const declarationsOf = (script: string) =>
    declarationsIn(packageDirOf(script) ?? dirname(script));
  const linksOf = memoize(async (script: string) => {
    const { names, broughtAlong } = declarationsOf(script);
    const scan = await scanner.scan(script, disk.fileAt(script), names);
    return findLinks(disk, script, scan, broughtAlong);
  });
  const roughLinksOf = memoize(async (script: string) => {
    const loads = NOT_A_SCRIPT.test(script) ? [] : readRoughLoads(script);
    const { broughtAlong } = declarationsOf(script);
    const roughLinks = loads && findLinks(disk, script, { loads, paths: [] }, broughtAlong);
    return roughLinks?.exits.length === 0 ? roughLinks : linksOf(script);
  });
  return { linksOf, roughLinksOf };
}

function readRoughLoads(script: string): Load[] | undefined {
  const step = { certainty: CERTAINTY.guarded, line: 1, column: 1 };
  return listRoughRequests(readFileSync(script, 'utf8'))?.map((request) => ({
    ...request,
    ...step,
  }));
}

/** The names are those that tracing scans with, so that each script is scanned once for both. */
function readDeclarations(disk: ProjectDisk, packageDir: string) {
  const manifest = disk.manifestIn(packageDir) ?? {};
  const edges = declaredEdges(manifest);
  const ownName = manifest.name === undefined ? [] : [manifest.name];
  const broughtAlong = edges.filter(({ kind }) => kind !== 'optional-peer').map(({ name }) => name);
  return {
    names: indexPackageNames([...edges.map(({ name }) => name), ...ownName]),
    broughtAlong: new Set([...broughtAlong, ...ownName]),
  };
}

function findLinks(
  disk: ProjectDisk,
  script: string,
  { loads, paths }: { loads: Load[]; paths: PathUse[] },
  broughtAlong: ReadonlySet<string>,
): ScriptLinks {
  const fromWorkingFolder = paths.filter(({ pattern }) => namesPlaceInWorkingFolder(pattern));
  const links: ScriptLinks = { exits: fromWorkingFolder.map((path) => ({ path })), targets: [] };
  for (const load of loads) {
    const request = load.pattern.replace(HERE, '.');
    const hasUnknownStart = [ANY, '/'].includes(request.charAt(0));
    if (isBuiltin(request) || load.development || hasUnknownStart) continue;
    if (isGeneratedRequest(request)) links.exits.push({ load });
    if (isMisspelled(disk, script, request, load)) links.exits.push({ load });
    const isOwnOrDeclared = /^[.#]/.test(request) || broughtAlong.has(firstSegments(request));
    if (!isOwnOrDeclared && mayLeadToSomething(disk, script, request)) links.exits.push({ load });
    if (!isOwnOrDeclared || request.includes(ANY)) continue;
    for (const target of disk.resolve(dirname(script), request, load.by).map(disk.realPath)) {
      if (packageDirOf(target) === undefined) links.exits.push({ load });
      else links.targets.push({ load, target });
    }
  }
  return links;
}

function isMisspelled(disk: ProjectDisk, script: string, request: string, { by }: Load): boolean {
  if (!disk.ignoresCase || request.includes(ANY) || request.startsWith(CWD)) return false;
  return disk.misspellings.ofRequest(dirname(script), request, by) !== undefined;
}

/** The working folder itself, or an unknown name in it, says nothing about what to ship. */
function namesPlaceInWorkingFolder(pattern: string): boolean {
  return pattern.startsWith(`${CWD}/`) && !pattern.startsWith(`${CWD}/${ANY}`);
}

/** A package that the project lacks is broken or optional there too. */
function mayLeadToSomething(disk: ProjectDisk, script: string, request: string): boolean {
  if (request.startsWith(CWD)) return namesPlaceInWorkingFolder(request);
  const name = firstSegments(request);
  return name.includes(ANY) || disk.findPackage(dirname(script), name) !== undefined;
}
