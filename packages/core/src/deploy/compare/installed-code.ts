// An installed package ships as the project has it, with all that it declares. So its code can tell
// the artifact from the project only where it goes beyond that. This finds those places.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { firstSegments } from '../../npm/specifier.ts';
import type { Context } from '../../project/context.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { indexPackageNames, type Scanner } from '../../trace/scan/scanner.ts';
import { ANY, CWD, HERE, type Load, type PathUse } from '../../trace/scan/script-scan.ts';
import { LIKELIHOOD, likelihoodOfStep } from './likelihood.ts';
import type { ProjectDisk } from './project-disk.ts';
import { openSummaryCache } from './summary-cache.ts';

/** A load or a path in an installed script, which has the `likelihood` once the entry is loaded. */
export type InstalledStep = { script: string; likelihood: number } & (
  { load: Load } | { path: PathUse }
);

/** What loading one installed file leads to, through all the installed packages behind it. */
export interface Summary {
  /** The loads of undeclared and of workspace packages, and all that starts at the working folder. */
  exits: InstalledStep[];
  /** Each file that is loaded, with the likeliest load of it. */
  loadedFiles: { script: string; likelihood: number; load: Load; target: string }[];
}

export interface InstalledCode {
  summarize(entry: string): Promise<Summary>;
  /** Stores the summaries for later builds. */
  save(): void;
}

/** Where one script's loads lead, whichever entry it is reached from. */
interface ScriptLinks {
  exits: ({ load: Load } | { path: PathUse })[];
  targets: { load: Load; target: string }[];
}

const NOT_A_SCRIPT = /\.(?![cm]?js$)[^./]+$/;

export function openInstalledCode(
  context: Context,
  disk: ProjectDisk,
  scanner: Scanner,
): InstalledCode {
  const cache = openSummaryCache(context);
  const declarationsOf = memoize((dir: string) => readDeclarations(disk, dir));
  const linksOf = memoize(async (script: string) => {
    const declarations = declarationsOf(packageDirOf(script) ?? dirname(script));
    const scan = await scanner.scan(script, disk.fileAt(script), declarations.names);
    return findLinks(disk, script, scan, declarations.broughtAlong);
  });
  const summarize = memoize(async (entry: string) => {
    const summary = cache.get(entry) ?? (await summarizeEntry(entry, linksOf));
    cache.set(entry, summary);
    return summary;
  });
  return { summarize, save: cache.save };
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

/** Visits the likeliest scripts first, so that each one is visited once. */
async function summarizeEntry(
  entry: string,
  linksOf: (script: string) => Promise<ScriptLinks>,
): Promise<Summary> {
  const summary: Summary = { exits: [], loadedFiles: [] };
  const visited = new Set([entry]);
  const postponed: Summary['loadedFiles'] = [];
  let scripts = NOT_A_SCRIPT.test(entry) ? [] : [entry];
  for (const likelihood of [LIKELIHOOD.startUp, LIKELIHOOD.later, LIKELIHOOD.guarded]) {
    let candidates = postponed.splice(0);
    do {
      for (const candidate of candidates) {
        const { target, load } = candidate;
        if (visited.has(target)) continue;
        if (likelihoodOfStep(candidate.likelihood, load.certainty) < likelihood) {
          postponed.push(candidate);
          continue;
        }
        visited.add(target);
        summary.loadedFiles.push(candidate);
        if (!NOT_A_SCRIPT.test(target)) scripts.push(target);
      }
      candidates = await visitScripts(scripts, likelihood, linksOf, summary);
      scripts = [];
    } while (candidates.length > 0);
  }
  return summary;
}

/** Adds the exits of some scripts to the summary, and gives the files that they load. */
async function visitScripts(
  scripts: string[],
  likelihood: number,
  linksOf: (script: string) => Promise<ScriptLinks>,
  summary: Summary,
): Promise<Summary['loadedFiles']> {
  const visits = await Promise.all(
    scripts.map(async (script) => ({ script, links: await linksOf(script) })),
  );
  return visits.flatMap(({ script, links }) => {
    for (const exit of links.exits) summary.exits.push({ script, likelihood, ...exit });
    return links.targets.map((target) => ({ script, likelihood, ...target }));
  });
}

function findLinks(
  disk: ProjectDisk,
  script: string,
  { loads, paths }: { loads: Load[]; paths: PathUse[] },
  broughtAlong: ReadonlySet<string>,
): ScriptLinks {
  const fromWorkingFolder = paths.filter(({ pattern }) => pattern.startsWith(CWD));
  const links: ScriptLinks = { exits: fromWorkingFolder.map((path) => ({ path })), targets: [] };
  for (const load of loads) {
    const request = load.pattern.replace(HERE, '.');
    const hasUnknownStart = [ANY, '/'].includes(request.charAt(0));
    if (isBuiltin(request) || load.development || hasUnknownStart) continue;
    const isOwnOrDeclared = /^[.#]/.test(request) || broughtAlong.has(firstSegments(request));
    if (!isOwnOrDeclared) links.exits.push({ load });
    if (!isOwnOrDeclared || request.includes(ANY)) continue;
    for (const target of disk.resolve(dirname(script), request, load.by).map(disk.realPath)) {
      if (packageDirOf(target) === undefined) links.exits.push({ load });
      else links.targets.push({ load, target });
    }
  }
  return links;
}
