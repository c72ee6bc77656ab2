// The app's loads that cannot be worked out, or that lead to nothing in the project either.
import { packageNameOf, splitDescriptor } from '../../npm/specifier.ts';
import type { Miss } from '../../trace/miss.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { ANY, type Load } from '../../trace/scan/script-scan.ts';
import { isBundledPackage } from './bundled-sources.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { matchFiles } from './match-files.ts';
import { findIgnoredFolder, isGenerated } from './may-ship.ts';
import { placeFrom, topOf } from './place.ts';
import { fileIn } from './ship-file.ts';
import type { Reference, Script, Walk } from './walk.ts';

export function noteUnansweredLoad(
  walk: Walk,
  script: Script,
  load: Load,
  reference: Reference,
): void {
  if (script.home !== walk.app || reference.likelihood === LIKELIHOOD.guessed) return;
  if (load.pattern.includes(ANY)) walk.unknownLoads.push({ script, load, reference });
  else if (reference.likelihood >= leastLikelihoodOfMissing(walk))
    addMiss(walk, 'missing', script, reference);
}

/** Keeps those of an entry's unknown loads that may lead to something which does not ship. */
export function noteUnknownLoads(walk: Walk): void {
  const { resolutions } = walk.context.settings.trace.dynamic ?? {};
  for (const { script, load, reference } of walk.unknownLoads) {
    if (!resolutions?.[reference.file] && mayMissSomething(walk, script, load, reference))
      addMiss(walk, 'dynamic', script, reference);
  }
}

function addMiss(walk: Walk, type: Miss['type'], { path }: Script, reference: Reference): void {
  const { line, column, text } = reference;
  walk.findings.misses.push({ type, file: path, line, column, text });
}

/** A whole package is refused only if it would not start. A bundler has judged its own loads. */
function leastLikelihoodOfMissing({ mode }: Walk): number {
  if (mode === 'bundler') return Infinity;
  return mode === 'entries' ? LIKELIHOOD.later : LIKELIHOOD.startUp;
}

/** An unknown load can go wrong only where the artifact is thinner than the project. */
function mayMissSomething(walk: Walk, script: Script, load: Load, reference: Reference): boolean {
  const { modules, trace, forceInclude } = walk.context.settings;
  if (trace.dynamic?.bail && modules === 'trace') return true;
  // A script that lists a folder, and loads by a name that is not known, loads what it has listed.
  if (walk.listingScripts.has(script.location) || isForBrowsers(walk, script)) return false;
  if (walk.mode === 'package') return modules === 'trace' && !isGenerated(walk, script);
  if (walk.mode === 'entries') return !isGenerated(walk, script) || !shipsWholeBuild(walk, script);
  if (modules === 'trace') return true;
  // Whoever has used `forceInclude` has said what such loads need.
  if (forceInclude.length > 0) return false;
  // Bundled libraries often hand `require` on, or try a load. Neither shows that one is needed.
  const isPlainLoad = load.by !== 'either' && reference.likelihood > LIKELIHOOD.guarded;
  return isPlainLoad && load.pattern === ANY && script.isEmitted && leavesDependencyOut(walk);
}

/** Whether a script came only with its folder, and is named or written as one for a browser is. */
function isForBrowsers(walk: Walk, { likelihood, location }: Script): boolean {
  if (likelihood > LIKELIHOOD.swept) return false;
  return (
    /\.(?:bundle|min)\.js$/.test(location) ||
    /\b(?:window|document)\b/.test(walk.readSource(location))
  );
}

/** Whether every dependency ships, and every script that was built together with this one. */
function shipsWholeBuild(walk: Walk, script: Script): boolean {
  const location = findIgnoredFolder(walk, script.location);
  if (location === undefined || leavesDependencyOut(walk)) return false;
  const { files } = matchFiles(walk, { folder: placeFrom(topOf(walk.app), location), rest: '' });
  return files.every(({ home, path }) => !isScript(path) || fileIn(home, path) !== undefined);
}

function leavesDependencyOut(walk: Walk): boolean {
  const { includeModules, isExcluded, forceInclude } = walk.context.settings;
  const shippedNames = new Set([
    ...walk.externals.map(({ request }) => packageNameOf(request)),
    ...forceInclude.map((entry) => splitDescriptor(entry).name),
  ]);
  const isLeftOut = (name: string): boolean =>
    !shippedNames.has(name) && !isExcluded(name) && !isBundledPackage(walk, name);
  return includeModules && [...walk.dependencyNames].some(isLeftOut);
}
