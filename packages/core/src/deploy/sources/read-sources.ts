import type { Bundle, BundleEntry } from '../../model/bundle.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Context } from '../../project/context.ts';
import type { SourceEntry } from './find-entries.ts';
import { selectByEntries, selectWholePackage } from './select-sources.ts';

export type SourceOptions = Pick<Config, 'entry' | 'pickScripts' | 'omitScripts'>;

/**
 * Describes a project's own files in the way that a bundler describes its output. The bundle has
 * the entries if the `entry` option is set, and otherwise the whole package. What their code names
 * is added when each artifact is compared with the project.
 */
export async function readSources(context: Context, options: SourceOptions): Promise<Bundle> {
  const { manifest, dir } = context.project;
  const type = manifest.type === 'module' ? 'module' : 'commonjs';
  if (options.entry === undefined) {
    const { sources, entries } = await selectWholePackage(context, options);
    return {
      dir,
      type,
      entries: entries.map((entry) => toWholePackageEntry(entry, manifest)),
      files: [...sources.tree.keys()],
      sources: { ...sources, isWholePackage: true },
    };
  }
  if (options.pickScripts ?? options.omitScripts)
    throw invalidOptionsError([
      'pickScripts and omitScripts are for a whole package, not for `entry`.',
    ]);
  const { sources, entries } = selectByEntries(context, options.entry);
  const files = [...new Set(['package.json', ...entries.flatMap(({ roots }) => roots)])];
  return { dir, type, entries: entries.map(toEntry), files, sources };
}

function toEntry({ name, roots }: SourceEntry): BundleEntry {
  return { name, file: roots[0], files: roots, roots, externals: [] };
}

/**
 * The files of a whole package belong to every artifact, so its entry lists none. A package that
 * has a `bin` gets no file to load either, because loading a program would run it.
 */
function toWholePackageEntry(entry: SourceEntry, manifest: Manifest): BundleEntry {
  return { ...toEntry(entry), files: [], file: manifest.bin ? undefined : entry.roots[0] };
}
