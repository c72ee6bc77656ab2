import type { Edge, LockedPackage } from '../../npm/graph.ts';
import {
  getWithProjectPaths,
  toProjectFolderKey,
  type PlacedKey,
  type PlacedLockfile,
} from './placed-lockfile.ts';

/** Finds the entry of `other` that locks the same code as `entry` does, at every depth. */
export function findAlikeKey(entry: PlacedKey, other: PlacedLockfile): string | undefined {
  const { name, version } = entry.placed.lockfile.get(entry.key);
  return other.lockfile
    .find(name)
    .find((pkg) => pkg.version === version && areAlike(entry, { placed: other, key: pkg.key }))
    ?.key;
}

function areAlike(left: PlacedKey, right: PlacedKey): boolean {
  const pairs = new Map<string, [PlacedKey, PlacedKey]>([['', [left, right]]]);
  // The loop also visits the pairs that it adds, each once, so a cycle does no harm.
  for (const [a, b] of pairs.values()) {
    const folderKey = toProjectFolderKey(a);
    if (folderKey !== toProjectFolderKey(b)) return false;
    if (folderKey !== undefined) continue;
    const targets = hasSameCode(a, b) && pairTargets(a, b);
    if (!targets) return false;
    for (const [keyA, keyB] of targets) {
      pairs.set(`${keyA}\n${keyB}`, [
        { placed: a.placed, key: keyA },
        { placed: b.placed, key: keyB },
      ]);
    }
  }
  return true;
}

function hasSameCode(a: PlacedKey, b: PlacedKey): boolean {
  const [pkgA, pkgB] = [getWithProjectPaths(a), getWithProjectPaths(b)];
  return (
    pkgA.name === pkgB.name &&
    pkgA.version === pkgB.version &&
    describeOrigin(pkgA) === describeOrigin(pkgB) &&
    !haveOtherHashes(pkgA, pkgB) &&
    joinPatchTexts(a) === joinPatchTexts(b)
  );
}

/** One registry may have several addresses, and some formats record none. */
function describeOrigin({ origin }: LockedPackage): string {
  return origin.type === 'registry' ? origin.type : JSON.stringify(origin);
}

/** Hashes show a difference only if one algorithm made both. */
export function haveOtherHashes(a: LockedPackage, b: LockedPackage): boolean {
  const [hashA, hashB] = [a, b].map(({ integrity = '' }) => /sha512-\S+/.exec(integrity)?.[0]);
  return hashA !== undefined && hashB !== undefined && hashA !== hashB;
}

export function joinPatchTexts({ placed, key }: PlacedKey): string {
  return (placed.lockfile.get(key).patches ?? []).map(placed.repository.text).join('\0');
}

/** Pairs the targets of two packages' edges by name. Returns `undefined` if the names differ. */
function pairTargets(a: PlacedKey, b: PlacedKey): [string, string][] | undefined {
  const [targetsA, targetsB] = [targetsOf(a), targetsOf(b)];
  if (targetsA.size !== targetsB.size) return undefined;
  const pairs: [string, string][] = [];
  for (const [name, targetA] of targetsA) {
    const targetB = targetsB.get(name);
    if (targetB === undefined) return undefined;
    pairs.push([targetA, targetB]);
  }
  return pairs;
}

function targetsOf({ placed, key }: PlacedKey): Map<string, string> {
  const toEntry = ({ name, target, implied }: Edge): [string, string][] =>
    target === undefined || implied ? [] : [[name, target]];
  return new Map(placed.lockfile.get(key).edges.flatMap(toEntry));
}
