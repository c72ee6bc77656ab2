// The bundler's folder holds more than its bundle: other tools' files, and what we wrote before.
import { join } from 'node:path';
import { MODULES } from '../../model/file-tree.ts';
import { isWithin } from '../../project/disk.ts';
import { keepsItsPath, type Place } from './place.ts';
import type { Walk } from './walk.ts';

/**
 * Whether a file is already where the code looks, because the bundler's folder becomes the artifact
 * and another tool has put a file there. Such a file is not ours to replace or to own.
 */
export function isSuppliedInPlace(walk: Walk, place: Place): boolean {
  if (!isInPlace(walk) || place.home !== walk.app || walk.app.files.has(place.path)) return false;
  const location = join(walk.outputDir, place.path);
  return walk.disk.kindOf(location) === 'file' && !isOurs(walk, location);
}

/** Whether a path from the project's folder leads into the bundler's, which cannot hold itself. */
export function isEarlierOutput(walk: Walk, place: Place): boolean {
  if (walk.mode !== 'bundler' || isWithin(walk.outputDir, walk.app.dir)) return false;
  return keepsItsPath(place) && isWithin(walk.outputDir, place.location);
}

/** Whether an earlier build of ours wrote a path, which is then no part of the project. */
export function isOurs({ ownOutputs, outputDir, mode }: Walk, location: string): boolean {
  if (ownOutputs.has(location)) return true;
  return mode === 'bundler' && location === join(outputDir, MODULES);
}

export function isInPlace({ mode, context }: Walk): boolean {
  return mode === 'bundler' && context.settings.outDir === undefined;
}
