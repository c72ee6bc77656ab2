import { memoize } from '../../control/memoize.ts';
import { findAlikeKey } from './alike.ts';
import { toProjectFolderKey, type PlacedKey, type PlacedLockfile } from './placed-lockfile.ts';

/** A key from any lockfile but the main one starts with that file's path and this separator. */
const KEY_SEPARATOR = '\n';

/** Keys that are unique across all the lockfiles of a project. */
export interface JoinedKeys {
  /** Entries that lock the same code get the same key, so that the code ships once. */
  join(entry: PlacedKey): string;
  split(joinedKey: string): PlacedKey;
  /** The lockfiles that keys have come from so far, the main one first. */
  listLockfiles(): PlacedLockfile[];
}

export function createJoinedKeys(main: PlacedLockfile): JoinedKeys {
  const lockfiles = new Map([[main.path, main]]);
  const prefixOf = (placed: PlacedLockfile): string =>
    placed === main ? '' : placed.path + KEY_SEPARATOR;
  const joinerOf = memoize((placed: PlacedLockfile) => {
    const earlierLockfiles = placed === main ? [] : [...lockfiles.values()];
    lockfiles.set(placed.path, placed);
    return memoize((key: string): string => {
      for (const earlier of earlierLockfiles) {
        const alikeKey = findAlikeKey({ placed, key }, earlier);
        if (alikeKey !== undefined) return joinerOf(earlier)(alikeKey);
      }
      return prefixOf(placed) + key;
    });
  });
  return {
    join: (entry) => toProjectFolderKey(entry) ?? joinerOf(entry.placed)(entry.key),
    split(joinedKey) {
      const [path = '', key] = joinedKey.split(KEY_SEPARATOR);
      const placed = lockfiles.get(path);
      return placed && key !== undefined ? { placed, key } : { placed: main, key: joinedKey };
    },
    listLockfiles: () => [...lockfiles.values()],
  };
}

/** Whether the key is that of an entry in another lockfile than the project's main one. */
export function isFromOtherLockfile(joinedKey: string): boolean {
  return joinedKey.includes(KEY_SEPARATOR);
}

/** The key as its own lockfile has it. */
export function ownKeyOf(joinedKey: string): string {
  return joinedKey.slice(joinedKey.indexOf(KEY_SEPARATOR) + 1);
}
