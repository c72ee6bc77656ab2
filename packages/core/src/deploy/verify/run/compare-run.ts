import { dirname, join, relative } from 'node:path';
import type { RunEvent } from '@package-splitter/runtime/watch/events';
import { ancestors, isWithin, relativePath } from '../../../project/disk.ts';
import { compareLoads } from './compare-loads.ts';
import { compareListing, compareMissingPath, compareProgram } from './compare-paths.ts';
import { createFinding, leavesArtifact, type Finding } from './finding.ts';
import type { ProjectMap } from './project-map.ts';

/**
 * Finds what a run missed that the project has, with one finding for each thing. `userTexts` are
 * the commands and the values of their variables, in which the user may point at the project.
 */
export async function compareRun(
  map: ProjectMap,
  events: RunEvent[],
  userTexts: string[],
): Promise<Finding[]> {
  const isLoad = ({ action }: RunEvent): boolean => action === 'require' || action === 'import';
  const subjects = new Set(events.map(({ subject }) => subject));
  const otherFindings = events
    .filter((event) => !isLoad(event))
    .flatMap((event) =>
      compareEvent(map, event, userTexts).filter(
        ({ target }) => isWithin(map.origin.root, target) || !isSearchUpwards(map, event, subjects),
      ),
    );
  const findings = new Map<string, Finding>();
  for (const finding of [...(await compareLoads(map, events.filter(isLoad))), ...otherFindings]) {
    const key = [finding.action === 'reach', finding.path, finding.target].join('\0');
    const earlier = findings.get(key);
    // A stream names its caller only when it is made, and a package may ask before the app does.
    if (!earlier || rankOf(finding) > rankOf(earlier)) findings.set(key, finding);
  }
  return [...findings.values()];
}

function compareEvent(map: ProjectMap, event: RunEvent, userTexts: string[]): Finding[] {
  const { action, subject } = event;
  if (action === 'list') return compareListing(map, event);
  if (action === 'run') return compareProgram(map, event);
  if (action !== 'reach') return compareMissingPath(map, event);
  if (isNamedByUser(subject, map.origin.dir, userTexts)) return [];
  const path = relativePath(map.origin.dir, subject);
  return [createFinding(map, event, { name: subject, path, target: subject })];
}

/** A variable that holds the project's own folder, as CI sets one, names nothing in particular. */
function isNamedByUser(path: string, projectDir: string, userTexts: string[]): boolean {
  return ancestors(path)
    .filter((place) => !isWithin(place, projectDir))
    .some((place) => userTexts.some((text) => text.includes(place)));
}

/**
 * Whether the same name was also tried one folder further down. Such a search goes on to the top of
 * the disk, and what it would meet above the repository belongs to this machine.
 */
function isSearchUpwards(map: ProjectMap, { subject }: RunEvent, subjects: Set<string>): boolean {
  if (!leavesArtifact(map.toArtifactPath(subject))) return false;
  const nearerDir = ancestors(map.artifactDir).find((dir) => isWithin(dirname(dir), subject));
  if (nearerDir === undefined) return false;
  return subjects.has(join(nearerDir, relative(dirname(nearerDir), subject)));
}

/** Of two findings about one thing, the more telling one is kept. */
function rankOf({ action, importer }: Finding): number {
  if (action === 'list' || importer === undefined) return 0;
  return importer.startsWith('node_modules/') ? 1 : 2;
}
