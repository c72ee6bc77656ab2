import { posix } from 'node:path';
import { inModules } from '../../model/file-tree.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { keepsItsPath, movePlace, topOf, type Place } from './place.ts';
import type { Walk } from './walk.ts';

/** How a file that may lie behind links is put into the artifact. */
export interface Route {
  /** The links to ship, each with its path and its target. */
  links: [path: string, target: string][];
  /** Where the file itself goes. */
  place: Place;
}

/**
 * A link within the app ships as a link, because Node resolves a script's requests from its real
 * place. Whatever lies behind any other link is copied to the link's path.
 */
export function planRoute({ disk, app }: Walk, place: Place): Route {
  const mayKeepLinks = place.home === app && keepsItsPath(place);
  if (!mayKeepLinks || disk.realPath(place.location) === place.location)
    return { links: [], place };

  const links: Route['links'] = [];
  let current = topOf(app);
  for (const name of place.path.split('/')) {
    const wasReal = disk.realPath(current.location) === current.location;
    current = movePlace(current, name);
    if (!wasReal || !disk.isLink(current.location)) continue;
    const target = disk.realPath(current.location);
    const targetPath = relativePath(app.dir, target);
    // A link to a folder above itself is a cycle for any tool that follows links.
    const isCycle = isWithin(target, current.location);
    if (!isWithin(app.dir, target) || inModules(targetPath) || isCycle) continue;
    links.push([current.path, posix.relative(`/${posix.dirname(current.path)}`, `/${targetPath}`)]);
    current = movePlace(topOf(app), targetPath);
  }
  return { links, place: current };
}
