import type { Chunk, Compilation } from 'webpack';
import {
  isArtifactPath,
  findLeadingLoads,
  type Bundle,
  type EmittedEntry,
  type Host,
  type Settings,
} from '@package-splitter/core';
import { createAssetPaths, type AssetPaths } from './asset-paths.ts';
import { createEntryReader, type EntryReader } from './entry-contents.ts';
import { identifyEntry, readOrigins } from './origins.ts';
import { outputFolderOf } from './output-folder.ts';
import { checkOutsideFiles, listOutsideFiles } from './outside-files.ts';
import { isRspackCompilation } from './rspack/types.ts';

/** An entry's chunk may emit these beside its script. */
const STYLE_OR_WASM = /\.(?:css|wasm)(?:[?#]|$)/;

interface CompiledEntry extends EmittedEntry {
  /** The files that it refers to by a path that leaves the output folder. */
  outsidePaths: string[];
}

/** Describes a sealed compilation to the core. */
export async function readBundle(
  compilation: Compilation,
  host: Host,
  settings?: Settings,
): Promise<Bundle> {
  const paths = createAssetPaths(compilation);
  const assets = compilation.getAssets().filter(({ info }) => !info.hotModuleReplacement);
  const files = paths.listInside(assets.map(({ name }) => name));
  const descendants = descendantsOf(compilation);
  const entries = await readEntries(compilation, paths, host);
  const childEntries = await Promise.all(
    descendants.map((child) => readEntries(child, paths, host)),
  );
  for (const childEntry of childEntries.flat()) mergeChildEntry(entries, childEntry, files);
  for (const { name: entryName, outsidePaths } of entries)
    checkOutsideFiles(compilation, { entryName, outsidePaths }, host, settings);

  const origins = readOrigins([compilation, ...descendants], paths);
  return {
    dir: outputFolderOf(compilation),
    type: compilation.outputOptions.module ? 'module' : 'commonjs',
    entries,
    files,
    origins: (file) => origins.get(file) ?? [],
    leftBehind: listOutsideFiles(compilation, paths),
  };
}

async function readEntries(
  compilation: Compilation,
  paths: AssetPaths,
  host: Host,
): Promise<CompiledEntry[]> {
  const readEntry =
    (await loadRspackEntryReader(compilation, host)) ??
    (await createEntryReader(compilation, host));
  return [...compilation.entrypoints].map(([name, entrypoint]) => {
    const { chunks, externals } = readEntry(name);
    const assetNames = assetNamesOf(compilation, chunks);
    const entryChunk = entrypoint.getEntrypointChunk();
    const script = [...entryChunk.files].find((file) => !STYLE_OR_WASM.test(file));
    const code = script ? compilation.getAsset(script)?.source.source() : undefined;
    const file = script === undefined ? undefined : paths.listInside([script])[0];
    // Nothing refers to the entry's own script by its path, so it only has to land in the folder.
    const referredNames = [...assetNames].filter((asset) => asset !== script || !file);
    return {
      name,
      file,
      files: paths.listInside(assetNames),
      externals: [...externals, ...findLeadingLoads(String(code ?? ''), externals)],
      identity: script ? identifyEntry(compilation, entryChunk, script, paths) : undefined,
      outsidePaths: referredNames.map(paths.pathOf).filter((path) => !isArtifactPath(path)),
    };
  });
}

/** Rspack's reader is imported lazily: it needs a parser, which webpack should not wait for. */
async function loadRspackEntryReader(
  compilation: { compiler: object },
  host: Host,
): Promise<EntryReader | undefined> {
  if (!isRspackCompilation(compilation)) return undefined;
  const { createRspackEntryReader } = await import('./rspack/entry-contents.ts');
  return createRspackEntryReader(compilation, host);
}

/** The assets of `chunks`, and those related to them, such as source maps and licence comments. */
function assetNamesOf(compilation: Compilation, chunks: Chunk[]): Set<string> {
  const names = new Set(chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]));
  for (const name of names) {
    const relatedNames = Object.values(compilation.getAsset(name)?.info.related ?? {}).flat();
    for (const relatedName of relatedNames) {
      if (relatedName) names.add(relatedName);
    }
  }
  return names;
}

/**
 * A loader may compile a worker in a child compilation. The worker's files and externals go to the
 * entries that refer to it, or to every entry if none does. Other child compilations emit nothing
 * that runs, so they are ignored.
 */
function mergeChildEntry(
  entries: CompiledEntry[],
  child: CompiledEntry,
  emittedFiles: string[],
): void {
  const { file } = child;
  if (file === undefined || !emittedFiles.includes(file)) return;
  const referringEntries = entries.filter((entry) => entry.files.includes(file));
  for (const entry of referringEntries.length > 0 ? referringEntries : entries) {
    entry.files.push(...child.files);
    entry.externals.push(...child.externals);
    entry.outsidePaths.push(...child.outsidePaths);
  }
}

function descendantsOf({ children }: Compilation): Compilation[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}
