import { openCache } from '../../cache/cache.ts';
import { withScratch } from '../../cache/scratch.ts';
import type { Bundle } from '../../model/bundle.ts';
import { DEFAULT_OUT_DIR } from '../../options/settings.ts';
import type { WrittenArtifact } from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { SourceOptions } from '../sources/read-sources.ts';
import { buildArtifacts } from './build-artifacts.ts';
import type { PreparedArtifact } from './prepare-artifacts.ts';

/** A project to pack with no bundler. */
export interface SourcesRequest
  extends Pick<Context, 'project' | 'settings' | 'host'>, SourceOptions {
  /** The files of each entry, by the entry's name. An adapter gives this in place of `entry`. */
  entries?: Record<string, string[]>;
}

export interface PreparedSources {
  context: Context;
  /** The project's files, standing in for a bundler's output. */
  bundle: Bundle;
  artifacts: PreparedArtifact[];
  scanner: Scanner;
}

/** Packs a project that has no bundler: the whole package, or what `entry` reaches. */
export function packSources(
  request: SourcesRequest,
  onWritten?: (artifact: WrittenArtifact) => void,
): Promise<void> {
  return withPreparedSources(request, ({ context, bundle, artifacts, scanner }) =>
    buildArtifacts(context, bundle, artifacts, scanner, onWritten),
  );
}

/** Prepares the artifacts of a project that has no bundler, and hands them to `work`. */
export function withPreparedSources<Result>(
  request: SourcesRequest,
  work: (prepared: PreparedSources) => Promise<Result> | Result,
): Promise<Result> {
  const { project, settings: requestedSettings, host, entries, ...sourceOptions } = request;
  return withScratch(async (scratch) => {
    // No bundler's folder can become the artifact, so `outDir` needs a default.
    const settings = { ...requestedSettings, outDir: requestedSettings.outDir ?? DEFAULT_OUT_DIR };
    const context = { project, settings, host, scratch, cacheDir: openCache(project, settings) };
    const { openScanner } = await import('../../trace/scan/scanner.ts');
    const { readSources } = await import('../sources/read-sources.ts');
    const { compareAndPrepare } = await import('./compare-artifacts.ts');
    const scanner = openScanner(context);
    const bundle = await readSources(context, { entry: entries, ...sourceOptions });
    const artifacts = await compareAndPrepare(context, bundle, scanner);
    return work({ context, bundle, artifacts, scanner });
  });
}
