import { lazy } from '../control/memoize.ts';
import { brokenFile, isRecord, type Source } from '../encoding/json.ts';
import { lineAt } from '../encoding/text.ts';
import type { PackageSplitterError } from '../errors/errors.ts';
import { bundledNames, type Manifest } from '../npm/manifest.ts';

export function cutShort(source: Source, sign: string): PackageSplitterError {
  const line = lineAt(source.text, source.text.trimEnd().length);
  return brokenFile(source, `it seems to be cut short, since ${sign}`, line);
}

/** Entries are sorted, so a cut shows as a dependency whose entry would come after the last. */
export function firstLost(
  lastKey: string,
  sections: unknown[],
  lockedNames: () => string[],
): string | undefined {
  const locked = lazy(() => new Set(lockedNames()));
  for (const section of sections) {
    if (!isRecord(section)) continue;
    for (const name in section) {
      if (name < lastKey.charAt(0) || `${name}@` <= lastKey) continue;
      // A link is to a folder, which may have no entry.
      if (/^(?:link|portal|file|workspace):/.test(String(section[name]))) continue;
      if (!locked().has(name)) return name;
    }
  }
  return undefined;
}

/**
 * A cut among the last entry's own dependencies leaves a lockfile that is sound in itself. Only
 * the installed package can tell: it has a dependency that is locked, but not for it.
 */
export function checkLastEntry(
  source: Source,
  key: string,
  installed: Manifest | undefined,
  isLost: (name: string) => boolean,
): void {
  const { dependencies, optionalDependencies, peerDependencies = {} } = installed ?? {};
  const bundled = bundledNames(installed ?? {});
  const lost = Object.keys({ ...dependencies, ...optionalDependencies }).find(
    (name) => !(name in peerDependencies) && !bundled.includes(name) && isLost(name),
  );
  if (lost !== undefined) throw cutShort(source, `${key} lacks its dependency ${lost}`);
}
