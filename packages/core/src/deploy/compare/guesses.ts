// A guess is a string that may be a path from the working folder, or a path that a package builds
// from there, as for `views` or `config`. What it fits ships, but it never leads to an error.
import { basename } from 'node:path';
import { isWithin } from '../../project/disk.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { isSpelledInAppSource } from './bundled-sources.ts';
import { followPath } from './follow-path.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { planSearch } from './match-files.ts';
import { leadsIntoModules } from './named-packages.ts';
import { leavesHome } from './place.ts';
import { withLikelihood, type Reference, type Walk } from './walk.ts';
import { workingFolderFor } from './working-folder.ts';

/** Builds name their sources in module ids and manifests, and never read them. */
const SOURCE_FILE = /\.(?:[cm]?ts|[jt]sx|vue|svelte|astro|s[ac]ss|less|map)$/;
/** Packages name these as defaults for development, which a deployed app does not use. */
const FOR_DEVELOPMENT = /^(?:src|tests?|spec|coverage|docs?|lib|dist|build|tmp|temp|logs?)$/;

/** Follows a relative path in the app's code whose start, or whose meaning, is not known. */
export function followAppGuess(walk: Walk, pattern: string, reference: Reference): boolean {
  const { folder } = planSearch(workingFolderFor(walk, pattern), pattern);
  const saysTooLittle = folder.path === '.';
  if (saysTooLittle || leavesHome(folder) || !walk.disk.kindOf(folder.location)) return false;
  if (SOURCE_FILE.test(pattern) || leadsIntoModules(folder)) return false;
  // The strings in a bundle are mostly those of libraries, or of the bundler itself.
  const isInBundle = walk.emittedFiles.has(reference.why.from ?? '');
  if (isInBundle && !isSpelledInAppSource(walk, folder)) return false;
  return followGuess(walk, pattern, reference);
}

/** Follows a path that a package builds from the working folder. */
export function followPackageGuess(walk: Walk, pattern: string, reference: Reference): void {
  const { folder, rest } = planSearch(workingFolderFor(walk, pattern), pattern);
  if (folder.path === '.' || leavesHome(folder) || leadsIntoModules(folder)) return;
  // Many packages keep their settings in a field of the app's manifest.
  if (folder.path === 'package.json' && ['load', 'read'].includes(reference.use))
    walk.findings.readsManifest = true;
  const isFolder = walk.disk.kindOf(folder.location) === 'folder';
  if (isFolder && FOR_DEVELOPMENT.test(basename(folder.location))) return;
  if (isFolder && isWithin(folder.location, walk.outputDir)) return;
  // A bundle has the app's code in it, so a second copy of a script would not be the same module.
  if (walk.mode === 'bundler' && rest === '' && isScript(folder.path) && isBundled(walk, folder))
    return;
  followGuess(walk, pattern, reference);
}

function isBundled(walk: Walk, { location }: { location: string }): boolean {
  return walk.bundledSources().has(location);
}

function followGuess(walk: Walk, pattern: string, reference: Reference): boolean {
  const guess = { ...withLikelihood(reference, LIKELIHOOD.guessed), isFromWorkingFolder: true };
  return followPath(walk, workingFolderFor(walk, pattern), pattern, guess);
}
