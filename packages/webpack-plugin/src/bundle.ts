import { posix } from 'node:path';
import type { Chunk, Compilation } from 'webpack';
import {
  isArtifactPath,
  findLeadingLoads,
  type Bundle,
  type BundleEntry,
  type Host,
} from '@package-splitter/core';
import { createEntryReader, sourceFilesOf, type EntryReader } from './entry-contents.ts';
import { outputFolderOf } from './output-folder.ts';
import { isRspackCompilation } from './rspack/types.ts';

/** An entry's chunk may emit these beside its script. */
const STYLE_OR_WASM = /\.(?:css|wasm)(?:\?|$)/;

/** Describes a sealed compilation to the core. */
export async function readBundle(compilation: Compilation, host: Host): Promise<Bundle> {
  const assets = compilation.getAssets().filter(({ info }) => !info.hotModuleReplacement);
  const files = toPaths(assets.map(({ name }) => name));
  const entries = await readEntries(compilation, host);
  const childEntries = await Promise.all(
    descendantsOf(compilation).map((child) => readEntries(child, host)),
  );
  for (const childEntry of childEntries.flat()) mergeChildEntry(entries, childEntry, files);
  return {
    dir: outputFolderOf(compilation),
    type: compilation.outputOptions.module ? 'module' : 'commonjs',
    entries,
    files,
    origins: (file) => sourceFilesOf(compilation, file),
  };
}

async function readEntries(compilation: Compilation, host: Host): Promise<BundleEntry[]> {
  const readEntry =
    (await loadRspackEntryReader(compilation, host)) ??
    (await createEntryReader(compilation, host));
  return [...compilation.entrypoints].map(([name, entrypoint]) => {
    const { chunks, externals } = readEntry(name);
    const assetNames = assetNamesOf(compilation, chunks);
    const script = [...entrypoint.getEntrypointChunk().files].find(
      (file) => !STYLE_OR_WASM.test(file),
    );
    const code = script ? compilation.getAsset(script)?.source.source() : undefined;
    return {
      name,
      file: script === undefined ? undefined : toPaths([script])[0],
      files: toPaths(assetNames),
      externals: [...externals, ...findLeadingLoads(String(code ?? ''), externals)],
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
function mergeChildEntry(entries: BundleEntry[], child: BundleEntry, emittedFiles: string[]): void {
  const { file } = child;
  if (file === undefined || !emittedFiles.includes(file)) return;
  const referringEntries = entries.filter((entry) => entry.files.includes(file));
  for (const entry of referringEntries.length > 0 ? referringEntries : entries) {
    entry.files.push(...child.files);
    entry.externals.push(...child.externals);
  }
}

function descendantsOf({ children }: Compilation): Compilation[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The distinct paths that these assets are written to, within the output folder. */
function toPaths(assetNames: Iterable<string>): string[] {
  const paths = [...assetNames].map((name) => {
    // An asset's name may end in a query, which is not part of the file's name.
    const fileName = name.replace(/\?.*/, '');
    return posix.join('.', fileName.replaceAll('\\', '/'));
  });
  return [...new Set(paths)].filter(isArtifactPath);
}
