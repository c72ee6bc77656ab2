// Several compilers may write to one folder, each with its own instance of the plugin. The folder
// has one package.json, so it must be planned from all of their bundles together.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { Bundle, ModuleType } from '../../model/bundle.ts';
import { isRebuildOf, ownEntriesOf } from '../../output/ownership/recorded-entries.ts';

interface SharedFolder {
  /** The bundle that each compiler has written to the folder. */
  bundles: Map<unknown, Bundle>;
  /** Settles when the work that was last queued for the folder ends. */
  queue: Promise<unknown>;
}

/** What decides the module system that a bundle's files need. */
interface ModuleFormat {
  type: ModuleType;
  entries: { file: string | undefined }[];
}

/** The output folders by path. This is global because a plugin's instances share nothing else. */
const sharedFolders = new Map<string, SharedFolder>();

/** One compiler's use of an output folder. */
export interface FolderShare {
  /**
   * The compiler's bundle, merged with those that others have written to the folder. If there are
   * no others it is the same object, so a caller can tell by `===` that nothing has changed.
   */
  mergedBundle(): Bundle;
  /** Notes that the bundle is on disk, and runs `work` once no other compiler's work is running. */
  whenWritten(work: () => Promise<void>): Promise<void>;
}

/** Joins the users of `bundle.dir`. `bundle` replaces what `compiler` wrote there before. */
export function shareFolder(compiler: unknown, bundle: Bundle): FolderShare {
  const folder = sharedFolders.get(bundle.dir) ?? { bundles: new Map(), queue: Promise.resolve() };
  sharedFolders.set(bundle.dir, folder);
  return {
    mergedBundle() {
      const otherBundles = refreshOtherBundles(folder, compiler, bundle);
      if (otherBundles.length === 0) return bundle;
      return mergeBundles(bundle.dir, [bundle, ...otherBundles]);
    },
    whenWritten(work) {
      // What the folder's record says of earlier builds, each compiler reads for itself.
      folder.bundles.set(compiler, { ...bundle, entries: ownEntriesOf(bundle) });
      const result = folder.queue.then(work);
      folder.queue = result.catch(() => undefined);
      return result;
    },
  };
}

/** The bundles that the other compilers of this process have written beside `bundle`. */
export function listOtherBundles(compiler: unknown, bundle: Bundle): Bundle[] {
  const folder = sharedFolders.get(bundle.dir);
  return folder ? refreshOtherBundles(folder, compiler, bundle) : [];
}

/** Forgets the other compilers' bundles that were deleted or overwritten, and gives the rest. */
function refreshOtherBundles(folder: SharedFolder, compiler: unknown, bundle: Bundle): Bundle[] {
  const otherBundles: Bundle[] = [];
  for (const [otherCompiler, otherBundle] of folder.bundles) {
    if (otherCompiler === compiler) continue;
    if (isDeleted(otherBundle) || isOverwritten(otherBundle, bundle))
      folder.bundles.delete(otherCompiler);
    else otherBundles.push(otherBundle);
  }
  return otherBundles;
}

function isDeleted(bundle: Bundle): boolean {
  return !entryFilesOf(bundle).some((file) => existsSync(join(bundle.dir, file)));
}

function isOverwritten(older: Bundle, newer: Bundle): boolean {
  const newerEntries = ownEntriesOf(newer);
  return ownEntriesOf(older).some((entry) => newerEntries.some((next) => isRebuildOf(entry, next)));
}

function entryFilesOf({ entries }: ModuleFormat): string[] {
  return entries.flatMap(({ file }) => file ?? []);
}

function mergeBundles(dir: string, bundles: Bundle[]): Bundle {
  const type = chooseModuleType(dir, bundles);
  // The order must not depend on which compiler ended first. Bundles of the folder's type lead.
  const ordered = bundles.toSorted(
    (a, b) =>
      Number(b.type === type) - Number(a.type === type) ||
      compareText(a.files[0] ?? '', b.files[0] ?? ''),
  );
  return {
    dir,
    type,
    entries: ordered.flatMap(({ entries }) => entries),
    files: [...new Set(ordered.flatMap(({ files }) => files))],
    origins: (file) => [...new Set(ordered.flatMap(({ origins }) => origins?.(file) ?? []))],
    leftBehind: ordered.flatMap(({ leftBehind }) => leftBehind ?? []),
  };
}

/** Chooses the `type` of the folder's package.json, which only `.js` files depend on. */
export function chooseModuleType(dir: string, bundles: ModuleFormat[]): ModuleType {
  const jsBundles = bundles.filter((bundle) =>
    entryFilesOf(bundle).some((file) => file.endsWith('.js')),
  );
  if (new Set(jsBundles.map(({ type }) => type)).size > 1) {
    throw new PackageSplitterError(
      'MODULE_TYPE_CONFLICT',
      'ES modules and CommonJS are both written here as .js files, and one package.json cannot ' +
        'describe both.',
      {
        file: dir,
        hint: 'Name the files of one output .mjs or .cjs, or give each output its own folder. If one is left from an earlier build, delete the folder.',
      },
    );
  }
  const decidingBundles = jsBundles.length > 0 ? jsBundles : bundles;
  return decidingBundles.some(({ type }) => type === 'commonjs') ? 'commonjs' : 'module';
}
