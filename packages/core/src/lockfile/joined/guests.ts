// What the formats share in order to write the packages of other lockfiles beside their own.
import { isLocal, packageLabel, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import type { Guest, Lockfile } from '../lockfile.ts';

/** A guest whose lockfile is of the writer's own format. */
export interface KnownGuest<Reader> extends Guest {
  reader: Reader;
}

/** Pairs each guest with its entry in `readers`. Returns `undefined` if any has none. */
export function recognizeGuests<Reader>(
  guests: Guest[],
  readers: WeakMap<Lockfile, Reader>,
): KnownGuest<Reader>[] | undefined {
  const knownGuests = guests.flatMap((guest) => {
    const reader = readers.get(guest.lockfile);
    return reader === undefined ? [] : { ...guest, reader };
  });
  return knownGuests.length === guests.length ? knownGuests : undefined;
}

/**
 * Whether a lockfile of Yarn can take the guests' entries as they are. It has one entry for each
 * version, and the artifact gets none of the guests' patches, paths or approvals of scripts.
 */
export function canYarnHold(host: Lockfile, guests: Guest[], graph: Graph): boolean {
  const isPlain = (pkg: PlannedPackage, { lockfile }: Guest): boolean =>
    !isLocal(pkg) && !pkg.patches && lockfile.mayBuild(pkg.name) === host.mayBuild(pkg.name);
  return guests.every((guest) => {
    const guestKeys = new Set(guest.packages.map(({ key }) => key));
    const otherPackages = [...graph.packages.values()].filter(({ key }) => !guestKeys.has(key));
    const takenLabels = new Set(otherPackages.map(packageLabel));
    return guest.packages.every(
      (pkg) => isPlain(pkg, guest) && !takenLabels.has(packageLabel(pkg)),
    );
  });
}
