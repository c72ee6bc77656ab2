// A build may write to a folder that holds the entry of an earlier one, as the apps of a Nest
// monorepo do. The folder has one node_modules, so that entry joins the plan.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { EmittedEntry } from '../../model/entry-identity.ts';
import type { Host } from '../../model/host.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import { readOutputRecord, type RecordedEntry } from '../../output/ownership/output-record.ts';
import {
  listSurvivors,
  ownEntriesOf,
  restoreEntry,
} from '../../output/ownership/recorded-entries.ts';
import type { Project } from '../../project/project.ts';
import { createImportReader } from '../../project/read-imports.ts';
import { findImportDeclaration } from '../plan/import-declaration.ts';
import { chooseModuleType, listOtherBundles } from './shared-folder.ts';

interface Build {
  project: Project;
  settings: Settings;
  host: Host;
  bundle: Bundle;
}

/** The entries in the bundle's folder that no compiler of this process answers for. */
export function readEarlierEntries({ project, bundle }: Build, compiler: unknown): RecordedEntry[] {
  return [bundle, ...listOtherBundles(compiler, bundle)].reduce(
    (entries, liveBundle) => listSurvivors(project, liveBundle, entries),
    readOutputRecord(bundle.dir).entries,
  );
}

/** The build, with the earlier entries in its bundle and their `forceInclude` in its settings. */
export function withEarlierEntries(build: Build, earlierEntries: RecordedEntry[]): Build {
  const outdatedEntries = earlierEntries.filter((entry) => isOfFormerFormat(build, entry));
  for (const { file } of outdatedEntries)
    build.host.log(`${file} is left from an earlier build, and is in another module format`);
  const recordedEntries = earlierEntries.filter((entry) => !outdatedEntries.includes(entry));
  if (recordedEntries.length === 0) return build;
  const { project, settings, bundle } = build;
  const formats = recordedEntries.map((entry) => ({ type: entry.type, entries: [entry] }));
  const type = chooseModuleType(bundle.dir, [bundle, ...formats]);
  const forced = recordedEntries
    .flatMap(({ forceInclude }) => forceInclude)
    .filter((descriptor) => project.lockfile.find(splitDescriptor(descriptor).name).length > 0);
  const forceInclude = [...new Set([...settings.forceInclude, ...forced])];
  // They take the name of an entry of this build, so that its manifest keeps its `main`.
  const name = bundle.entries[0]?.name ?? '';
  const entries = recordedEntries
    .flatMap((recorded) => adoptEntry(build, recorded, forceInclude) ?? [])
    .map((entry) => ({ ...entry, name }));
  const files = [...new Set([...bundle.files, ...entries.flatMap((entry) => entry.files)])];
  return {
    ...build,
    settings: { ...settings, forceInclude },
    bundle: { ...bundle, type, files, entries: [...bundle.entries, ...entries] },
  };
}

/**
 * Whether the entry dates from before the project changed its module format, and is no other app.
 * One manifest cannot serve it too, and a file that nobody runs is no reason to fail.
 */
function isOfFormerFormat({ project, bundle }: Build, recorded: RecordedEntry): boolean {
  if (recorded.type === bundle.type || !recorded.file.endsWith('.js')) return false;
  const ownEntries = ownEntriesOf(bundle);
  if (!ownEntries.some(({ file }) => file?.endsWith('.js'))) return false;
  const source = restoreEntry(project, recorded).identity?.source;
  if (source === undefined || recorded.package !== project.manifest.name) return false;
  return !existsSync(source) || ownEntries.some(({ identity }) => identity?.source === source);
}

/**
 * The entry with the imports that this project can ship, or nothing if it needs others. In that
 * case an entry of this same project is outdated, and one of another project fails the build.
 */
function adoptEntry(
  { project, host, bundle }: Build,
  recorded: RecordedEntry,
  forceInclude: string[],
): EmittedEntry | undefined {
  const entry = restoreEntry(project, recorded);
  const settledNames = [...recorded.provided, ...forceInclude.map(splitDescriptor).map(nameOf)];
  const unmetImports = createImportReader(project)(entry.externals).filter((external) => {
    if (settledNames.includes(external.name)) return false;
    const declaration = findImportDeclaration(project, external);
    return declaration?.target === undefined || declaration.kind === 'dev';
  });
  const missingNames = unmetImports.filter(({ optional }) => !optional).map(nameOf);
  if (missingNames.length === 0) {
    const unmetRequests = new Set(unmetImports.map(({ request }) => request));
    const externals = entry.externals.filter(({ request }) => !unmetRequests.has(request));
    return { ...entry, externals };
  }

  const need = `needs ${shortList(missingNames)}, which this project does not have for production`;
  if (recorded.package === project.manifest.name) {
    host.log(`${recorded.file} is left from an earlier build, and ${need}`);
    return undefined;
  }
  const problem = `Another project has built this file in the same output folder. It ${need}.`;
  throw new PackageSplitterError('FILE_CONFLICT', problem, {
    file: join(bundle.dir, recorded.file),
    hint: 'Give each project an output folder of its own, or delete the file if it is outdated.',
  });
}

function nameOf({ name }: { name: string }): string {
  return name;
}
