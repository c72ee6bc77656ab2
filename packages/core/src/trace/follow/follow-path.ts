import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { ReachedFiles } from '../reached-files.ts';
import type { TreeResolver } from '../resolve/tree-resolver.ts';
import { ANY, CERTAINTY, HERE } from '../scan/script-scan.ts';

/** Keeps what the script at `path` can read by a path that it builds from its own place. */
export function followPath(
  tree: FileTree,
  resolver: TreeResolver,
  reach: ReachedFiles,
  path: string,
  pattern: string,
): void {
  const owner = packageOfPath(path);
  const place = posix.join(posix.dirname(path), pattern.slice(HERE.length)).replace(/\/$/, '');
  const why = {
    reason: 'asset',
    from: path,
    request: pattern.replace(HERE, '__dirname').replaceAll(ANY, '*'),
  } as const;
  const known = place.split(ANY)[0]?.replace(/\/$/, '') ?? '';
  if (tree.has(place)) return reach.keep(place, why, CERTAINTY.deferred);
  // From its own folder or one above, a package can go anywhere. But nothing outside it is swept in.
  // The app's own code keeps such a folder like any other, unless it is the project's.
  if (owner !== '' && `${path}/`.startsWith(`${known}/`) && !/\0.*[^\0/]$/.test(place))
    return reach.keepPackage(owner, { ...why, reason: 'uncertain' });
  if (owner === '' && /^[.\0/]*$/.test(place)) return undefined;
  const base = place.includes(ANY) ? posix.dirname(`${place.split(ANY)[0]}x`) : place;
  const inside = resolver.match(place.includes(ANY) ? place : `${place}/${ANY}`);
  // Otherwise it lacks its extension, or is the start of a name.
  const found = inside.length > 0 || place.includes(ANY) ? inside : resolver.match(place + ANY);
  return reach.keepAmong(found, inside.length > 0 ? base : posix.dirname(place), why);
}
