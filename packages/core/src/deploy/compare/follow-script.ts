// Asks of each load, path and string in a script where it leads in the project.
import { dirname, join, posix } from 'node:path';
import { MODULES, OUTPUT_RECORD } from '../../model/file-tree.ts';
import { ancestors, isWithin } from '../../project/disk.ts';
import { ANY, CERTAINTY, CWD, HERE, type PathUse } from '../../trace/scan/script-scan.ts';
import { followBundledReads } from './bundled-reads.ts';
import { correctSpelling } from './check-spelling.ts';
import { followCommand } from './follow-command.ts';
import { followLoad, followRequest } from './follow-load.ts';
import { followPath } from './follow-path.ts';
import { followAppGuess } from './guesses.ts';
import { planSearch } from './match-files.ts';
import { findIgnoredFolder, isGenerated } from './may-ship.ts';
import { addNamedPackages } from './named-packages.ts';
import { movePlace } from './place.ts';
import {
  folderOf,
  referrerOf,
  splitAnchor,
  toPathReference,
  toStringReference,
} from './references.ts';
import { shipMatches } from './ship-matches.ts';
import type { Reference, Script, Walk } from './walk.ts';

/** A file gets the reason of the first rule that ships it, so the surest rules come first. */
export async function followScript(walk: Walk, script: Script): Promise<void> {
  const { loads, paths, strings, commands } = await walk.scanner.scan(
    script.path,
    script.file,
    walk.appNames,
  );
  for (const load of loads) followLoad(walk, script, load);
  followConfiguredLoads(walk, script);
  if (script.isEmitted) {
    const openPaths = paths.filter((pathUse) => isOpenInBundle(walk, script, pathUse));
    await followBundledReads(walk, script, openPaths);
  }
  for (const pathUse of paths) followPathUse(walk, script, pathUse);
  for (const command of commands) followCommand(walk, script, command);
  for (const text of strings) followString(walk, script, text);
}

function followPathUse(walk: Walk, script: Script, pathUse: PathUse): void {
  const reference = toPathReference(referrerOf(script), pathUse);
  const { start, relativePattern } = splitAnchor(walk, script, pathUse.pattern);
  if (pathUse.pattern.startsWith(ANY)) {
    // Another script may have handed over the start, which is then mostly the app's top folder.
    const pattern = pathUse.pattern.replace(/^\0\/?(?:\.\.\/)*/, './');
    const isApps = pathUse.use !== 'mention' || script.home === walk.app;
    if (isApps && followAppGuess(walk, pattern, reference)) walk.findings.hasPathFromTop = true;
  } else if (pathUse.use === 'mention') {
    if (script.home === walk.app) followAppGuess(walk, relativePattern, reference);
  } else if (
    !script.isEmitted ||
    pathUse.pattern.startsWith(CWD) ||
    isOpenInBundle(walk, script, pathUse)
  ) {
    const pattern = correctSpelling(walk, start, { pattern: relativePattern }, reference);
    followPath(walk, start, pattern, reference);
  }
}

/** Code can hand any string to a resolver of its own. */
function followString(walk: Walk, script: Script, text: string): void {
  const reference = toStringReference(referrerOf(script), text);
  if (!text.startsWith('.') || text.includes('node_modules/')) {
    if (!hasOwnModules(walk, script)) addNamedPackages(walk, text, reference);
    return;
  }
  if (script.isEmitted || script.home !== walk.app) return;
  const load = { pattern: text, by: 'either', certainty: CERTAINTY.guarded } as const;
  // The chunks of a build often give paths from the folder of its entry.
  const entries = isGenerated(walk, script) ? walk.roots : [];
  const starts = entries.map((path) => ({ ...script, path, location: join(walk.app.dir, path) }));
  for (const start of [script, ...starts]) {
    if (followRequest(walk, start, { ...load, line: 1, column: 1 }, reference)) return;
  }
  followFolderOfBuild(walk, script, text, reference);
}

/** A server's build tells where its other parts lie, such as the files that it serves. */
function followFolderOfBuild(walk: Walk, script: Script, path: string, reference: Reference): void {
  const build = findIgnoredFolder(walk, script.location);
  const folder = movePlace(folderOf(script), path);
  if (build === undefined || walk.disk.kindOf(folder.location) !== 'folder') return;
  if (isWithin(build, folder.location) && !isWithin(folder.location, script.location))
    shipMatches(walk, { folder, rest: '' }, reference);
}

/** A build that brings its own node_modules has all that it needs, whatever its strings say. */
function hasOwnModules({ disk, app }: Walk, { home, location, isEmitted }: Script): boolean {
  if (isEmitted || home !== app) return false;
  return ancestors(dirname(location))
    .filter((dir) => dir !== app.dir && isWithin(app.dir, dir))
    .some(
      (dir) =>
        disk.kindOf(join(dir, MODULES)) &&
        disk.manifestIn(dir) &&
        !disk.kindOf(join(dir, OUTPUT_RECORD)),
    );
}

/** Follows what the option `trace.dynamic.resolutions` says that a script loads. */
function followConfiguredLoads(walk: Walk, script: Script): void {
  const { resolutions } = walk.context.settings.trace.dynamic ?? {};
  for (const pattern of resolutions?.[referrerOf(script).file] ?? []) {
    const load = { pattern, by: 'either', certainty: CERTAINTY.always } as const;
    followLoad(walk, script, { ...load, line: 1, column: 1 });
  }
}

/** Whether a path starts at the emitted script's folder, and is none of the emitted files. */
function isOpenInBundle(walk: Walk, script: Script, { pattern }: PathUse): boolean {
  if (!pattern.startsWith(HERE)) return false;
  const { start, relativePattern } = splitAnchor(walk, script, pattern);
  const { folder, rest } = planSearch(start, posix.normalize(relativePattern));
  return rest !== '' || !walk.app.files.has(folder.path);
}
