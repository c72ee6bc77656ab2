import { planSearch } from './match-files.ts';
import { topOf, type Place } from './place.ts';
import type { Walk } from './walk.ts';

/**
 * Where `pattern` starts, if it is a path from the working folder. In the artifact that is the top.
 * In the project it is the host's working folder, such as that of a service below the manifest,
 * unless the path leads nowhere from there and was written for the project's own folder.
 */
export function workingFolderFor(walk: Walk, pattern: string): Place {
  const top = topOf(walk.app);
  const location = walk.context.settings.hostRules?.workingDir ?? top.location;
  if (location === top.location) return top;
  const start = { ...top, location };
  const leadsSomewhere = (from: Place): boolean =>
    walk.disk.kindOf(planSearch(from, pattern).folder.location) !== undefined;
  return leadsSomewhere(start) || !leadsSomewhere(top) ? start : top;
}
