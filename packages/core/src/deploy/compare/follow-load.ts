// Follows a `require` or an `import` in the user's own code.
import { isBuiltin } from 'node:module';
import { posix, resolve } from 'node:path';
import { resolveExportedTargets } from '../../npm/package-exports.ts';
import { isOutsideRequest, isRelativeRequest } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { ANY, CWD, HERE, type Load } from '../../trace/scan/script-scan.ts';
import { isOurs } from './bundler-folder.ts';
import { correctSpelling } from './check-spelling.ts';
import { followPackageRequest } from './follow-package.ts';
import { followSearch } from './follow-path.ts';
import { followAppGuess } from './guesses.ts';
import { planSearch } from './match-files.ts';
import { followPathIntoModules, leadsIntoModules } from './named-packages.ts';
import { movePlace, placeFrom, type Place } from './place.ts';
import { folderOf, referrerOf, splitAnchor, toLoadReference } from './references.ts';
import { followShippedFile, shipNamedFile } from './ship-file.ts';
import { noteUnansweredLoad } from './unanswered-loads.ts';
import type { Reference, Script, Walk } from './walk.ts';

export function followLoad(walk: Walk, script: Script, load: Load): void {
  const reference = toLoadReference(referrerOf(script), load);
  if (!followRequest(walk, script, load, reference))
    noteUnansweredLoad(walk, script, load, reference);
}

/** Says whether the request is accounted for. */
export function followRequest(
  walk: Walk,
  script: Script,
  load: Load,
  reference: Reference,
): boolean {
  const { pattern } = load;
  if (isBuiltin(pattern) || isOutsideRequest(pattern)) return true;
  if (isIgnored(walk.context.settings.trace, pattern.replace(HERE, '.'))) return true;
  if (pattern.startsWith('#')) return followSubpathImport(walk, script, load, reference);
  if (pattern.startsWith(`${ANY}/`)) return followAppGuess(walk, `.${pattern.slice(1)}`, reference);
  if (pattern.startsWith(ANY)) return false;
  const isPath = isRelativeRequest(pattern) || [HERE, CWD].includes(pattern.charAt(0));
  if (!isPath) return followPackageRequest(walk, script, load, reference);

  const { start, relativePattern: written } = splitAnchor(walk, script, pattern);
  const relativePattern = correctSpelling(walk, start, { ...load, pattern: written }, reference);
  const search = planSearch(start, relativePattern);
  if (leadsIntoModules(search.folder) && !script.home.files.has(search.folder.path))
    return followPathIntoModules(walk, search, reference);
  if (relativePattern.includes(ANY)) return followSearch(walk, search, reference);
  return followRelativeRequest(walk, start, { ...load, pattern: relativePattern }, reference);
}

/** Resolves a request on both sides. What the user has put in the artifact comes first. */
function followRelativeRequest(
  walk: Walk,
  start: Place,
  { pattern, by }: Load,
  reference: Reference,
): boolean {
  const { home } = start;
  const [shippedPath] = home.resolution.resolve(start.path, pattern, by);
  const locations = walk.disk
    .resolve(start.location, pattern, by)
    .filter((location) => !isOurs(walk, location));
  const isPlaced = home === walk.app && walk.placedFiles.has(shippedPath ?? '');
  if (shippedPath !== undefined && (isPlaced || locations.length === 0)) {
    followShippedFile(walk, home, shippedPath, reference);
    return true;
  }
  const requestedPlace = movePlace(start, pattern);
  for (const location of locations)
    shipNamedFile(walk, placeFrom(requestedPlace, location), reference);
  return locations.length > 0;
}

/** A bundler's `#name` externals are mapped when the artifact is planned. */
function followSubpathImport(
  walk: Walk,
  script: Script,
  load: Load,
  reference: Reference,
): boolean {
  if (script.isEmitted) return true;
  const folder = folderOf(script);
  const scope = walk.disk.scopeOf(folder.location);
  if (!scope) return false;
  const scopePath = posix.relative(
    `/${folder.path}`,
    `/${placeFrom(folder, resolve(scope.dir)).path}`,
  );
  const targets = resolveExportedTargets(scope.manifest, load.pattern, load.by);
  const results = targets.map((target) => {
    const pattern = target.startsWith('./') ? `./${posix.join(scopePath, target)}` : target;
    return followRequest(walk, script, { ...load, pattern }, reference);
  });
  return results.includes(true);
}
