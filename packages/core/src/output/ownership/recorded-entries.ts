// The record of a bundler's folder says what each entry file there needs, so that a build in
// another process can keep it running.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import type { Bundle, External } from '../../model/bundle.ts';
import type { EmittedEntry } from '../../model/entry-identity.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import type { Project } from '../../project/project.ts';
import type { RecordedEntry } from './output-record.ts';

/** The entries that the bundler has just emitted, without those known only from the record. */
export function ownEntriesOf({ entries }: { entries: EmittedEntry[] }): EmittedEntry[] {
  return entries.filter(({ isRecorded }) => !isRecorded);
}

/** Whether `newer` takes the place of `older`: in the same file, or in one with another hash. */
export function isRebuildOf(older: EmittedEntry, newer: EmittedEntry): boolean {
  if (older.file === undefined) return false;
  if (older.file === newer.file) return true;
  if (!older.identity || older.identity.pattern !== newer.identity?.pattern) return false;
  // Two apps may have one pattern. But if the older module is gone, it was probably renamed.
  const { source } = older.identity;
  return source === undefined || source === newer.identity.source || !existsSync(source);
}

/** The recorded entries whose files are still there, and that `bundle` does not replace. */
export function listSurvivors(
  project: Project,
  bundle: Bundle,
  recordedEntries: RecordedEntry[],
): RecordedEntry[] {
  const ownEntries = ownEntriesOf(bundle);
  const ownFiles = new Set(ownEntries.flatMap(({ files }) => files));
  return recordedEntries.filter((recorded) => {
    if (ownFiles.has(recorded.file) || !existsSync(join(bundle.dir, recorded.file))) return false;
    const entry = restoreEntry(project, recorded);
    return !ownEntries.some((ownEntry) => isRebuildOf(entry, ownEntry));
  });
}

export function restoreEntry({ root }: Project, recorded: RecordedEntry): EmittedEntry {
  const { file, files, pattern, source, provided } = recorded;
  const externals = recorded.externals.map(({ importer, ...external }) => ({
    ...external,
    importer: importer && resolve(root, importer),
  }));
  const identity = { pattern, source: source && resolve(root, source) };
  return { name: file, file, files, externals, provided, identity, isRecorded: true };
}

/** What the record says of a bundle's own entries. `written` is what we wrote for them. */
export function describeEntries(
  project: Project,
  settings: Settings,
  bundle: Bundle,
  written: string[],
): RecordedEntry[] {
  return ownEntriesOf(bundle).flatMap(({ file, files, externals, provided = [], identity }) => {
    if (file === undefined || !identity) return [];
    return {
      file,
      pattern: identity.pattern,
      source: portablePathOf(project, identity.source),
      package: project.manifest.name,
      type: bundle.type,
      files: files.toSorted(compareText),
      externals: describeExternals(project, settings, externals),
      provided,
      forceInclude: [...settings.forceInclude],
      written: written.toSorted(compareText),
    };
  });
}

/** An importer's folder decides which version it gets, so one importer stands for its folder. */
function describeExternals(
  project: Project,
  settings: Settings,
  externals: External[],
): RecordedEntry['externals'] {
  const described = externals
    .filter(({ request }) => mayShip(request, settings))
    .map(({ request, importer, optional, esm }) => ({
      request,
      importer: portablePathOf(project, importer),
      optional,
      esm,
    }))
    .toSorted((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)));
  const byFolder = new Map(
    described.map((external) => [
      JSON.stringify({ ...external, importer: dirname(external.importer ?? '') }),
      external,
    ]),
  );
  return [...byFolder.values()];
}

function mayShip(request: string, { includeModules, isExcluded }: Settings): boolean {
  const name = packageNameOf(request);
  return includeModules && (name === undefined ? request.startsWith('#') : !isExcluded(name));
}

/** The way to a file outside the repository would tell where that lies on this machine. */
function portablePathOf({ root }: Project, file: string | undefined): string | undefined {
  return file !== undefined && isWithin(root, file) ? relativePath(root, file) : undefined;
}
