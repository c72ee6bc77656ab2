import { isRecord, type Source } from '../../encoding/json.ts';
import { recordIn } from '../../npm/manifest.ts';
import { createCutShortError } from '../truncation.ts';
import { DEPENDENCY_SECTIONS, type PnpmDocument } from './document.ts';
import { packageIdOf } from './keys.ts';

/** A snapshot is complete if it is empty, or ends in a flag, which pnpm writes last. */
const COMPLETE_ENDING = /(?:\{\}| (?:dev|optional): \w+)$/;

/** Throws if the lockfile shows that it was cut at the end of a line, where YAML still parses. */
export function checkEnding(source: Source, document: PnpmDocument): void {
  const evidence = findEvidenceOfCut(document);
  if (evidence !== undefined) throw createCutShortError(source, evidence);
}

/** The key of the last snapshot, unless the end of the text shows that this one is complete. */
export function findOpenSnapshot({ text }: Source, document: PnpmDocument): string | undefined {
  // Only the tail is tested, so that the pattern does not scan megabytes of text.
  const tail = text.trimEnd().slice(-30);
  return COMPLETE_ENDING.test(tail) ? undefined : Object.keys(document.snapshots).at(-1);
}

function findEvidenceOfCut(document: PnpmDocument): string | undefined {
  const { isLegacy, packages, snapshots } = document;
  const keys = Object.keys(snapshots);
  const lastKey = keys.at(-1);
  if (lastKey === undefined) {
    const name = findUnlinkedDependency(document);
    return name === undefined ? undefined : `${name} has no entry`;
  }
  for (const [field, content] of Object.entries(snapshots[lastKey] ?? {})) {
    if (content === null) return `the ${field} of ${lastKey} are missing`;
  }
  const expectedId = isLegacy ? findLostLegacyKey(document, lastKey) : Object.keys(packages).at(-1);
  if (expectedId === undefined) return undefined;
  const snapshotKey = keys.findLast((key) => packageIdOf(key) === expectedId);
  return snapshotKey ? undefined : `${expectedId} has no snapshot`;
}

/** The name of the first direct dependency that is not a link, and so needs a snapshot. */
function findUnlinkedDependency({ importers }: PnpmDocument): string | undefined {
  for (const importer of Object.values(importers)) {
    for (const section of DEPENDENCY_SECTIONS) {
      for (const [name, dependency] of Object.entries(recordIn(importer[section]))) {
        if (!String(recordIn(dependency).version).startsWith('link:')) return name;
      }
    }
  }
  return undefined;
}

/**
 * Version 6 has no second table to compare the snapshots with. So this follows every reference, in
 * search of a missing key that would come after the last one.
 */
function findLostLegacyKey(
  { importers, snapshots }: PnpmDocument,
  lastKey: string,
): string | undefined {
  for (const dependent of [...Object.values(importers), ...Object.values(snapshots)]) {
    for (const section of DEPENDENCY_SECTIONS) {
      for (const [name, dependency] of Object.entries(recordIn(dependent[section]))) {
        const reference = String(isRecord(dependency) ? dependency.version : dependency);
        const key = /^\d/.test(reference) ? `/${name}@${reference}` : reference;
        const hasSnapshot = snapshots[key] || snapshots[reference];
        if (!hasSnapshot && !key.startsWith('link:') && key > lastKey) return key;
      }
    }
  }
  return undefined;
}
