import { isWithin, relativePath } from '../../project/disk.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { matchFiles } from './match-files.ts';
import { isNamedAsBuild, refuseInferredFile } from './may-ship.ts';
import { placeFrom, topOf, type Home } from './place.ts';
import { addFile, addGap, fileIn } from './ship-file.ts';
import { startAt } from './starting-points.ts';
import type { Reference, Walk } from './walk.ts';

/**
 * A package that ships whole takes all of a git-ignored build that its code loads a part of. The
 * parts of a build find each other through manifests and hashed names, which cannot be followed.
 */
export function shipLoadedBuilds(walk: Walk): void {
  for (const home of [walk.app, ...walk.localHomes.values()]) {
    if (!home?.isChosen) continue;
    for (const folder of walk.buildFolders) {
      if (isWithin(home.dir, folder) && isNamedAsBuild(folder)) shipBuild(walk, home, folder);
    }
  }
}

function shipBuild(walk: Walk, home: Home, location: string): void {
  const folder = placeFrom(topOf(home), location);
  const { files } = matchFiles(walk, { folder, rest: '' });
  // Where the user has chosen some of the files, the others were left out on purpose.
  if (files.some(({ path }) => home.files.has(path))) return;
  const reference: Reference = {
    ...startAt(walk, relativePath(walk.app.dir, location), LIKELIHOOD.guessed),
    use: 'pass',
  };
  for (const place of files.filter(({ path }) => !fileIn(home, path))) {
    const refusal = refuseInferredFile(walk, place, reference);
    if (refusal) addGap(walk, reference, refusal, place.location);
    else addFile(walk, place, reference);
  }
}
