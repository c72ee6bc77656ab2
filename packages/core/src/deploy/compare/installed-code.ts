// An installed package ships as the project has it, with all that it declares. So its code can tell
// the artifact from the project only where it goes beyond that. This finds those places.
import { memoize } from '../../control/memoize.ts';
import type { Context } from '../../project/context.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { Load, PathUse } from '../../trace/scan/script-scan.ts';
import {
  NOT_A_SCRIPT,
  openLinkReader,
  type LinkReader,
  type ScriptLinks,
} from './installed-links.ts';
import { LIKELIHOOD, likelihoodOfStep } from './likelihood.ts';
import type { ProjectDisk } from './project-disk.ts';
import { surveyRoughly } from './rough-survey.ts';
import { openSummaryCache } from './summary-cache.ts';

/** A load or a path in an installed script, which has the `likelihood` once the entry is loaded. */
export type InstalledStep = { script: string; likelihood: number } & (
  { load: Load } | { path: PathUse }
);

/** What loading one installed file leads to, through all the installed packages behind it. */
export interface Summary {
  /**
   * The loads of undeclared and of workspace packages, those whose case is wrong, and all that
   * starts at the working folder.
   */
  exits: InstalledStep[];
  /** Each file that is loaded, with the likeliest load of it. */
  loadedFiles: { script: string; likelihood: number; load: Load; target: string }[];
}

export interface InstalledCode {
  /** Unless `isComplete`, the summary lists no loaded files, and takes far less parsing. */
  summarize(entry: string, options: { isComplete: boolean }): Promise<Summary>;
  /** Stores the summaries for later builds. */
  save(): void;
}

export function openInstalledCode(
  context: Context,
  disk: ProjectDisk,
  scanner: Scanner,
): InstalledCode {
  const cache = openSummaryCache(context);
  const reader = openLinkReader(disk, scanner);
  const summarizerFor = memoize((isComplete: boolean) =>
    memoize(async (entry: string) => {
      const key = `${isComplete} ${entry}`;
      const storedSummary = cache.get(key);
      if (storedSummary) return storedSummary;
      const summarizeEntry = isComplete ? summarizeInFull : summarizeExits;
      const { summary, reached } = await summarizeEntry(entry, reader);
      cache.set(key, summary, [entry, ...reached]);
      return summary;
    }),
  );
  return {
    summarize: (entry, { isComplete }) => summarizerFor(isComplete)(entry),
    save: cache.save,
  };
}

async function summarizeInFull(entry: string, { linksOf }: LinkReader) {
  const summary = await followLinks(entry, linksOf);
  return { summary, reached: summary.loadedFiles.map(({ target }) => target) };
}

async function summarizeExits(entry: string, { linksOf, roughLinksOf }: LinkReader) {
  const { exitsByFile, scriptsToParse } = await surveyRoughly(entry, roughLinksOf);
  const { exits } = await followLinks(entry, async (script) =>
    scriptsToParse.has(script) ? linksOf(script) : { exits: [], targets: [] },
  );
  // Sorting makes the order the same on every build.
  const reached = [...exitsByFile.keys()].toSorted();
  for (const script of reached.filter((file) => !scriptsToParse.has(file))) {
    for (const exit of exitsByFile.get(script) ?? [])
      exits.push({ script, likelihood: LIKELIHOOD.guarded, ...exit });
  }
  return { summary: { exits, loadedFiles: [] }, reached };
}

/** Visits the likeliest scripts first, so that each one is visited once. */
async function followLinks(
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
