// The lockfiles of Yarn and pnpm have no closing mark, so a file that is cut at the end of a line
// still parses. Each format's truncation.ts looks for signs of a cut with these functions.
import { lazy } from '../control/memoize.ts';
import { brokenFile, isRecord, type Source } from '../encoding/json.ts';
import { lineAt } from '../encoding/text.ts';
import type { PackageSplitterError } from '../errors/errors.ts';
import { bundledNames, type Manifest } from '../npm/manifest.ts';

/** A spec that may point at a folder, which need not have an entry. */
const FOLDER_SPEC = /^(?:link|portal|file|workspace):/;

/** `evidence` completes the sentence "it seems to be cut short, since …". */
export function createCutShortError(source: Source, evidence: string): PackageSplitterError {
  const lastLine = lineAt(source.text, source.text.trimEnd().length);
  return brokenFile(source, `it seems to be cut short, since ${evidence}`, lastLine);
}

/**
 * Finds a dependency that has no entry, and whose entry would come after the last one. Entries are
 * sorted, so such a dependency is the sign of a cut.
 */
export function findLostDependency(
  lastKey: string,
  dependencySections: unknown[],
  listLockedNames: () => string[],
): string | undefined {
  const lockedNames = lazy(() => new Set(listLockedNames()));
  for (const section of dependencySections) {
    if (!isRecord(section)) continue;
    for (const name in section) {
      if (!sortsAfter(name, lastKey)) continue;
      if (FOLDER_SPEC.test(String(section[name]))) continue;
      if (!lockedNames().has(name)) return name;
    }
  }
  return undefined;
}

/**
 * A cut within the last entry's list of dependencies leaves a lockfile that is consistent in
 * itself. Only the installed package reveals the cut: its manifest has a dependency that the
 * lockfile holds, but that the entry does not list. `isLost` tests a name for that.
 */
export function checkLastEntry(
  source: Source,
  key: string,
  installedManifest: Manifest | undefined,
  isLost: (name: string) => boolean,
): void {
  if (!installedManifest) return;
  const { dependencies, optionalDependencies, peerDependencies = {} } = installedManifest;
  const namesInBundle = bundledNames(installedManifest);
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    if (name in peerDependencies || namesInBundle.includes(name)) continue;
    if (isLost(name)) throw createCutShortError(source, `${key} lacks its dependency ${name}`);
  }
}

function sortsAfter(name: string, key: string): boolean {
  // The first comparison rules out most names without building a string.
  return name >= key.charAt(0) && `${name}@` > key;
}
