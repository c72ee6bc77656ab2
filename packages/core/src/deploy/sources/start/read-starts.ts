import { join } from 'node:path';
import { isInUsualBuild } from '../../../files/build-output.ts';
import { createIgnoreFinder, type IgnoreFinder } from '../../../files/git-ignore.ts';
import type { Context } from '../../../project/context.ts';
import { readPackage } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { createDevToolFinder } from './development-tools.ts';
import { listSteps, type ScriptSource, type Step } from './list-steps.ts';
import { COMPILERS, RUNNERS } from './programs.ts';
import { kindAt, readShellScript, readSmallText } from './project-paths.ts';
import { readNeeds, type Need } from './read-step.ts';

/** One way to start an app. */
export interface Start {
  /** The name of a script, or `Procfile` for each of that file's processes. */
  name: string;
  /** The app's own step comes first, and then those that prepare for it. */
  needs: StartNeed[];
}

export interface StartNeed extends Need {
  /** The name of the way to start that has this need. */
  start: string;
  step: Step;
  /** The devDependency that meets this need, and will not ship. */
  devDependency: string | undefined;
  /** The step's own program is such a devDependency. */
  isForDevTool: boolean;
  /** The artifact cannot start in this way without it. */
  isRequired: boolean;
}

interface Tools {
  dir: string;
  findDevTool: (need: Need) => string | undefined;
  findIgnored: IgnoreFinder;
}

export const PROCFILE = 'Procfile';
const BUILD_NAME = /^(?:re)?(?:build|compile|bundle)\b/;

/**
 * Reads the ways to start an app that have these `names`, which are those of scripts or `Procfile`.
 * `isKept` says which of them, and of the other scripts, the artifact gets.
 */
export function readStarts(
  context: Pick<Context, 'project' | 'settings'>,
  names: string[],
  isKept: (name: string) => boolean,
): Start[] {
  const { root, dir, manifest } = context.project;
  const scripts = manifest.scripts ?? {};
  const source: ScriptSource = {
    scriptsIn: (folder) => (folder === '.' ? scripts : readScripts(join(dir, folder))),
    shellScriptAt: (path) => readShellScript(dir, path),
  };
  const tools = {
    dir,
    findDevTool: createDevToolFinder(context),
    findIgnored: createIgnoreFinder(root, dir),
  };
  return names.flatMap((name) => {
    const scriptLines = name in scripts ? [`npm run ${name}`] : [];
    const lines = name === PROCFILE ? parseProcfile(readSmallText(dir, name) ?? '') : scriptLines;
    const isRun = ({ callers }: Step): boolean =>
      isKept(name) && callers.every((caller) => !(caller in scripts) || isKept(caller));
    return lines.map((line) => ({
      name,
      needs: readStartNeeds(tools, name, listSteps(source, line), isRun),
    }));
  });
}

function readStartNeeds(
  tools: Tools,
  start: string,
  steps: Step[],
  isRun: (step: Step) => boolean,
): StartNeed[] {
  const { dir, findDevTool } = tools;
  const appStep = steps.findLast(({ isHook }) => !isHook);
  const needs: StartNeed[] = [];
  let isBuiltOnStart = false;
  // A hook that is left out, mostly one that builds, says nothing about the app.
  for (const step of steps.filter((candidate) => isRun(candidate) || !candidate.isHook)) {
    const isBuild = step !== appStep && isBuildStep(step);
    const isForDevTool = findDevTool({ type: 'program', name: step.program }) !== undefined;
    const isRequired = isRun(step) && !step.isOptional;
    const stepNeeds = readNeeds(dir, step, isBuild)
      .filter(({ type }) => type !== 'missing' || !isBuiltOnStart)
      .filter((need) => step === appStep || !mayBeCleanedUp(tools, step, need))
      .map((need) => ({
        ...need,
        start,
        step,
        devDependency: findDevTool(need),
        isForDevTool,
        isRequired,
      }));
    if (step === appStep) needs.unshift(...stepNeeds);
    else needs.push(...stepNeeds);
    if (isBuild && !isForDevTool) isBuiltOnStart = true;
  }
  return needs;
}

/** A program that runs before the app may create or delete its argument, as `del-cli tmp` does. */
function mayBeCleanedUp({ dir, findIgnored }: Tools, step: Step, { type, name }: Need): boolean {
  if (RUNNERS.has(step.program) || step.program.includes('/')) return false;
  if (type === 'missing') return !isScript(name);
  if (type !== 'asset' || isInUsualBuild(name)) return false;
  return findIgnored(join(dir, name), kindAt(dir, name)) !== undefined;
}

/** Whether a step that comes before the app's own makes a build. */
function isBuildStep({ program, args: [first = ''] }: Step): boolean {
  if (COMPILERS.has(program)) return true;
  if (RUNNERS.has(program)) return /(?:build|compile|bundle)[^/]*\.\w+$/.test(first);
  return BUILD_NAME.test(first);
}

function readScripts(dir: string): Record<string, string> | undefined {
  const manifest = readPackage(dir);
  return manifest && (manifest.scripts ?? {});
}

/** Each line of a Procfile is `name: command`. */
function parseProcfile(text: string): string[] {
  return [...text.matchAll(/^[\w-]+:[ \t]*(.+)$/gm)].map(([, command = '']) => command);
}
