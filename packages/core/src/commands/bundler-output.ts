import { withScratch } from '../cache/scratch.ts';
import { readEarlierEntries, withEarlierEntries } from '../deploy/pipeline/earlier-entries.ts';
import { shortList } from '../errors/errors.ts';
import { OUTPUT_RECORD } from '../model/file-tree.ts';
import {
  formatRecord,
  parseOutputRecord,
  readOutputRecord,
  updateOutputRecord,
  type RecordedEntry,
} from '../output/ownership/output-record.ts';
import { describeEntries } from '../output/ownership/recorded-entries.ts';
import { startPacking, type BundlerBuild, type Packing } from './bundler-build.ts';

interface OutputOptions {
  /** Any value that identifies the maker of the bundle from one rebuild to the next. */
  compiler: unknown;
  /** The bundler will empty its folder before it writes the bundle. */
  willClean: boolean;
}

/**
 * Does what `startPacking` does. Where the bundler's folder is the artifact, it also keeps what
 * the entries of other builds in that folder need.
 */
export async function startPackingOutput(
  build: BundlerBuild,
  { compiler, willClean }: OutputOptions,
): Promise<Packing> {
  const { settings, bundle, host } = build;
  if (settings.outDir !== undefined || settings.packages) return startPacking(build, compiler);

  let planned = willClean ? [] : readEarlierEntries(build, compiler);
  let packing = await startPacking(withEarlierEntries(build, planned), compiler);

  /** Plans again if the folder's entries have changed, and says whether they have. */
  async function catchUp(): Promise<boolean> {
    const current = readEarlierEntries(build, compiler);
    if (filesOf(current).join() === filesOf(planned).join()) return false;
    planned = current;
    packing = await startPacking(withEarlierEntries(build, current), compiler);
    return true;
  }

  return {
    assets: keepRecordedEntries(bundle.dir, packing.assets),
    async finish(mode) {
      await announceEntries(build);
      await catchUp();
      // A build that runs at the same time may announce its entries while this one packs.
      do await packing.finish(mode);
      while (await catchUp());
      if (planned.length > 0)
        host.log(`the folder also holds ${shortList(filesOf(planned))} of an earlier build`);
    },
  };
}

/** Records new entries before node_modules is written, so that a concurrent build sees them. */
function announceEntries({ project, settings, bundle }: BundlerBuild): Promise<void> {
  const ownEntries = describeEntries(project, settings, bundle, []);
  return withScratch(async (scratch) =>
    updateOutputRecord(scratch, bundle.dir, ({ files, entries }) => {
      const knownFiles = new Set(filesOf(entries));
      const newEntries = ownEntries.filter(({ file }) => !knownFiles.has(file));
      return { files, entries: [...entries, ...newEntries] };
    }),
  );
}

/** A record among the assets lists only paths, and would replace the one on disk. */
function keepRecordedEntries(dir: string, assets: Packing['assets']): Packing['assets'] {
  const text = assets.get(OUTPUT_RECORD);
  if (typeof text !== 'string') return assets;
  const record = formatRecord(parseOutputRecord(dir, text).files, readOutputRecord(dir).entries);
  return new Map([...assets, [OUTPUT_RECORD, record]]);
}

function filesOf(entries: RecordedEntry[]): string[] {
  return entries.map(({ file }) => file);
}
