import { memoize } from '../../control/memoize.ts';
import { compareText } from '../../encoding/json.ts';
import { recordIn } from '../../npm/manifest.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import { carrySettings } from './artifact-settings.ts';
import type { Fields, PnpmDocument } from './document.ts';
import { packageIdOf } from './keys.ts';
import { buildPrunedEntries, type PrunedEntries } from './pruned-entries.ts';
import { formatField, formatFields } from './syntax.ts';

const ENTRY_INDENT = '  ';
const EMPTY_IMPORTERS = 'importers:\n\n  .: {}\n';

/** `approvedNames` may run install scripts, beside the packages that the project approves. */
export function createPnpmWriter(
  document: PnpmDocument,
  repository: Repository,
  approvedNames: string[] = [],
): Lockfile['write'] {
  // Pruning does not change the entries of `packages`, so all artifacts share their text.
  const formatOriginalPackage = memoize((id: string) =>
    formatField(id, document.packages[id], ENTRY_INDENT),
  );
  return (graph) => {
    const { manifest, files, lockfileFields } = carrySettings(
      graph,
      document,
      repository,
      approvedNames,
    );
    const entries = buildPrunedEntries({ ...graph, manifest }, document);
    const tables = document.isLegacy
      ? [formatSnapshots('packages', entries)]
      : [formatPackages(entries, formatOriginalPackage), formatSnapshots('snapshots', entries)];
    const blocks = [...formatHead(document, lockfileFields, entries.importer), ...tables];
    const preamble = manifest.packageManager ? formatPreamble(document) : '';
    files.set('pnpm-lock.yaml', preamble + blocks.filter(Boolean).join('\n'));
    return { manifest, files };
  };
}

function formatPreamble({ preamble }: PnpmDocument): string {
  if (!preamble) return '';
  // Config dependencies only take part in resolving, and the artifact is already resolved.
  const rootImporter = { ...recordIn(recordIn(preamble.importers)['.']), configDependencies: {} };
  return `---\n${formatFields({ ...preamble, importers: { '.': rootImporter } })}\n---\n`;
}

/** Returns the text of each top-level field that comes before the tables. */
function formatHead(document: PnpmDocument, lockfileFields: Fields, importer: Fields): string[] {
  // Even a frozen install writes a lockfile with no packages anew. So that one has pnpm's own form.
  const isEmpty = Object.keys(importer).length === 0;
  // Only an .npmrc could turn `autoInstallPeers` off in the artifact. So where the project has it
  // off, the lockfile has no `settings`, which pnpm accepts under either value.
  const autoInstallPeers = isEmpty || recordIn(document.fields.settings).autoInstallPeers === true;
  const headFields = {
    lockfileVersion: document.fields.lockfileVersion,
    settings: autoInstallPeers ? { autoInstallPeers, excludeLinksFromLockfile: false } : undefined,
    ...lockfileFields,
  };
  if (isEmpty) return [...formatEach(headFields), EMPTY_IMPORTERS];
  return formatEach({
    ...headFields,
    ...(document.isLegacy ? importer : { importers: { '.': importer } }),
  });
}

function formatEach(fields: Fields): string[] {
  return Object.entries(fields).map(([key, value]) => formatField(key, value));
}

function formatPackages(
  { snapshots, tarballEntries }: PrunedEntries,
  formatOriginalPackage: (id: string) => string,
): string {
  const ids = new Set([...snapshots.keys()].map(packageIdOf));
  return formatTable('packages', [...ids], (id) => {
    const tarballEntry = tarballEntries.get(id);
    return tarballEntry ? formatField(id, tarballEntry, ENTRY_INDENT) : formatOriginalPackage(id);
  });
}

function formatSnapshots(tableName: string, { snapshots }: PrunedEntries): string {
  return formatTable(tableName, [...snapshots.keys()], (key) =>
    formatField(key, snapshots.get(key), ENTRY_INDENT),
  );
}

function formatTable(name: string, keys: string[], formatEntry: (key: string) => string): string {
  if (keys.length === 0) return '';
  return `${name}:\n\n${keys.toSorted(compareText).map(formatEntry).join('\n')}`;
}
