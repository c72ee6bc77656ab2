// Decides which ways to start an app count, and what is wrong with them. Pure.
import { UNCOMPILED_SOURCE } from '../../../files/entry-files.ts';
import { RUNNERS } from './programs.ts';
import type { Start, StartNeed } from './read-starts.ts';

export interface StartVerdict {
  /** The scripts, preloads, assets and env files of the ways that count. */
  used: StartNeed[];
  /** What is missing and fails the build. */
  unbuilt: StartNeed | undefined;
  /** The needs that the artifact will not meet. */
  unmet: StartNeed[];
  /** One of the ways runs files of the project, and will work in the artifact. */
  isStarted: boolean;
}

/** `hasMain` says that the manifest names an entry that exists, which a host may load by itself. */
export function judgeStarts(allStarts: Start[], hasMain: boolean): StartVerdict {
  const hasProductionStart = allStarts.some((start) => start.name !== 'start' && works(start));
  const starts = allStarts.filter(
    (start) => !(start.name === 'start' && hasProductionStart && isForDevelopment(start)),
  );
  const working = starts.filter(works);
  // The script of an app that a host loads, such as a cloud function, only runs an emulator.
  const judged = starts.filter((start) => !hasMain || start.needs.some(isOwnCode));
  const unmet = judged.flatMap(({ needs }) =>
    needs.filter((need) => isMissing(need) || isAbsentTool(need)),
  );
  const unbuilt = unmet.filter(isMissing).find(({ start, step }) => {
    // Beside a `main`, a script that needs more than Node may be only for development.
    const hasOtherWay = working.length > 0 || (hasMain && step.program !== 'node');
    // What a production script runs has to exist, whatever other ways there are.
    return start.includes(':') || !hasOtherWay;
  });
  return {
    used: starts.flatMap(({ needs }) => needs).filter((need) => isUsed(need, hasMain)),
    unbuilt,
    unmet,
    isStarted: working.some(({ needs }) => needs.some(isOwnCode)),
  };
}

/** A way that is left out of the artifact has no required needs, and so does not work. */
function works({ needs }: Start): boolean {
  const isBroken = needs.some((need) => isMissing(need) || isAbsentTool(need));
  return !isBroken && needs.some(({ isRequired, step }) => isRequired || step.isOptional);
}

function isForDevelopment({ needs }: Start): boolean {
  return needs.some(
    ({ type, name, devDependency }) =>
      devDependency !== undefined || (type === 'script' && UNCOMPILED_SOURCE.test(name)),
  );
}

/**
 * A script that is handed to a development tool is mostly its config, and loads other such tools.
 * One that nodemon or the like runs is the app, unless `main` says otherwise.
 */
function isUsed({ type, step, isForDevTool }: StartNeed, hasMain: boolean): boolean {
  if (type === 'program' || type === 'package' || type === 'missing') return false;
  if (!isForDevTool) return true;
  return !hasMain && (type === 'asset' || RUNNERS.has(step.program));
}

function isOwnCode({ type, step, isForDevTool }: StartNeed): boolean {
  const isCode = type === 'script' || type === 'asset' || type === 'missing';
  return isCode && (!isForDevTool || RUNNERS.has(step.program));
}

function isMissing(need: StartNeed): boolean {
  return need.isRequired && need.type === 'missing' && isOwnCode(need);
}

function isAbsentTool({ devDependency, isRequired }: StartNeed): boolean {
  return isRequired && devDependency !== undefined;
}
