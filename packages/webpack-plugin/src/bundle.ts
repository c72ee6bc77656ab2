import { posix } from 'node:path';
import type { Compilation } from 'webpack';
import {
  isArtifactPath,
  leadingLoads,
  type Bundle,
  type BundleEntry,
  type Host,
} from '@package-splitter/core';
import { outputFolder } from './output-folder.ts';
import { reachReader, readOrigins, type Reach } from './entry-contents.ts';
import { isRspackCompilation } from './rspack/types.ts';

/** Describes a sealed compilation to the core. */
export async function readBundle(compilation: Compilation, host: Host): Promise<Bundle> {
  const assets = compilation.getAssets().filter(({ info }) => !info.hotModuleReplacement);
  const files = toPaths(assets.map(({ name }) => name));
  const entries = await readEntries(compilation, host);
  const children = await Promise.all(descendants(compilation).map((one) => readEntries(one, host)));
  // A loader may compile a worker on the side. Other child compilations emit nothing that runs.
  for (const child of children.flat()) {
    if (child.file === undefined || !files.includes(child.file)) continue;
    const users = entries.filter((entry) => entry.files.includes(child.file ?? ''));
    for (const entry of users.length > 0 ? users : entries) {
      entry.files.push(...child.files);
      entry.externals.push(...child.externals);
    }
  }
  const type = compilation.outputOptions.module ? 'module' : 'commonjs';
  return {
    dir: outputFolder(compilation),
    type,
    entries,
    files,
    origins: (file) => readOrigins(compilation, file),
  };
}

async function readEntries(compilation: Compilation, host: Host): Promise<BundleEntry[]> {
  const reachOf = (await rspackReader(compilation, host)) ?? (await reachReader(compilation, host));
  return [...compilation.entrypoints].map(([name, entrypoint]) => {
    const { chunks, externals } = reachOf(name);
    const names = new Set(chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]));
    for (const file of names) {
      // Source maps and extracted licence comments.
      const related = Object.values(compilation.getAsset(file)?.info.related ?? {});
      for (const other of related.flat()) if (other) names.add(other);
    }
    const main = [...entrypoint.getEntrypointChunk().files].find(
      (file) => !/\.(?:css|wasm)(?:\?|$)/.test(file),
    );
    const code = main && compilation.getAsset(main)?.source.source();
    return {
      name,
      file: toPaths(main === undefined ? [] : [main])[0],
      files: toPaths(names),
      externals: [...externals, ...leadingLoads(String(code ?? ''), externals)],
    };
  });
}

/** Rspack's reader needs a parser, which a webpack build should not wait for. */
async function rspackReader(
  compilation: { compiler: object },
  host: Host,
): Promise<((entry: string) => Reach) | undefined> {
  if (!isRspackCompilation(compilation)) return undefined;
  const rspack = await import('./rspack/entry-contents.ts');
  return rspack.reachReader(compilation, host);
}

function descendants({ children }: Compilation): Compilation[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}

/** An asset's name may end in a query, which is no part of the file's. */
function toPaths(names: Iterable<string>): string[] {
  const paths = [...names].map((name) =>
    posix.join('.', name.replace(/\?.*/, '').replaceAll('\\', '/')),
  );
  return [...new Set(paths)].filter(isArtifactPath);
}
