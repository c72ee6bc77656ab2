import { posix } from 'node:path';
import { isArtifactPath, type Bundle, type BundleEntry, type Host } from '@package-splitter/core';
import type { Chunk, ChunkGroup, Compilation, Module } from 'webpack';
import { externalsOf } from './externals.ts';
import { outputFolder } from './output-folder.ts';

/** Describes a sealed compilation to the core. */
export function readBundle(compilation: Compilation, host: Host): Bundle {
  const assets = compilation.getAssets().filter(({ info }) => !info.hotModuleReplacement);
  const files = toPaths(assets.map(({ name }) => name));
  const entries = readEntries(compilation, host);
  // A loader may compile a worker on the side. Other child compilations emit nothing that runs.
  for (const child of descendants(compilation).flatMap((one) => readEntries(one, host))) {
    if (child.file === undefined || !files.includes(child.file)) continue;
    const users = entries.filter((entry) => entry.files.includes(child.file ?? ''));
    for (const entry of users.length > 0 ? users : entries) {
      entry.files.push(...child.files);
      entry.externals.push(...child.externals);
    }
  }
  const type = compilation.outputOptions.module ? 'module' : 'commonjs';
  return { dir: outputFolder(compilation), type, entries, files };
}

function readEntries(compilation: Compilation, host: Host): BundleEntry[] {
  return [...compilation.entrypoints].map(([name, entrypoint]) => {
    const chunks = [...chunksOf(entrypoint)];
    const modules = new Set<Module>(
      chunks.flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk)),
    );
    for (const module of modules) for (const inner of innerModules(module)) modules.add(inner);
    const names = new Set(chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]));
    for (const file of names) {
      // Source maps and extracted licence comments.
      const related = Object.values(compilation.getAsset(file)?.info.related ?? {});
      for (const other of related.flat()) if (other) names.add(other);
    }
    return {
      name,
      file: toPaths(entrypoint.getEntrypointChunk().files).find(
        (file) => !/\.(?:css|wasm)$/.test(file),
      ),
      files: toPaths(names),
      externals: externalsOf(compilation, modules, host),
    };
  });
}

/** The entry's own chunks, those of the entries it depends on, and all that load on demand. */
function chunksOf(entrypoint: ChunkGroup): Set<Chunk> {
  const groups = new Set([entrypoint]);
  for (const group of groups) for (const parent of group.parentsIterable) groups.add(parent);
  for (const group of groups) {
    // An initial child is another entry, one that depends on this.
    for (const child of group.childrenIterable) if (!child.isInitial()) groups.add(child);
    for (const worker of group.asyncEntrypointsIterable) groups.add(worker);
  }
  return new Set([...groups].flatMap(({ chunks }) => chunks));
}

/** webpack does not export the class of concatenated modules. */
function innerModules(module: Module & { modules?: Module[] }): Module[] {
  return Array.isArray(module.modules) ? module.modules : [];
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
