// Most installed scripts lead nowhere but to declared packages. A rough pass finds the few others.
// For some of them it matters how surely they are loaded, so the scripts on the way are parsed.
import { CERTAINTY, CWD } from '../../trace/scan/script-scan.ts';
import type { ScriptLinks } from './installed-links.ts';

export interface RoughSurvey {
  /** The exits of each file that the entry may load, itself included. */
  exitsByFile: Map<string, ScriptLinks['exits']>;
  /** The scripts with an exit that could fail a start, and all that may lead to one of them. */
  scriptsToParse: Set<string>;
}

export async function surveyRoughly(
  entry: string,
  roughLinksOf: (script: string) => Promise<ScriptLinks>,
): Promise<RoughSurvey> {
  const loadersByFile = new Map<string, string[]>([[entry, []]]);
  const exitsByFile: RoughSurvey['exitsByFile'] = new Map();
  // Other scripts are read while one is being parsed on another thread.
  async function visit(script: string): Promise<void> {
    const links = await roughLinksOf(script);
    exitsByFile.set(script, links.exits);
    const targets = [...new Set(links.targets.map(({ target }) => target))];
    const newTargets = targets.filter((target) => !loadersByFile.has(target));
    for (const target of newTargets) loadersByFile.set(target, []);
    for (const target of targets) loadersByFile.get(target)?.push(script);
    await Promise.all(newTargets.map(visit));
  }
  await visit(entry);

  const scriptsToParse = new Set(
    [...exitsByFile].filter(([, exits]) => exits.some(mayFail)).map(([script]) => script),
  );
  // The set grows during this loop.
  for (const script of scriptsToParse) {
    for (const loader of loadersByFile.get(script) ?? []) scriptsToParse.add(loader);
  }
  return { exitsByFile, scriptsToParse };
}

/** What starts at the working folder is only a guess, and a load in a `try` may fail anyway. */
function mayFail(exit: ScriptLinks['exits'][number]): boolean {
  if (!('load' in exit)) return false;
  return exit.load.certainty > CERTAINTY.guarded && !exit.load.pattern.startsWith(CWD);
}
