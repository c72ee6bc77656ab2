import { openCache } from '../../cache/cache.ts';
import { withScratch } from '../../cache/scratch.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { WrittenArtifact } from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import type { SourceOptions } from '../sources/read-sources.ts';
import { buildArtifacts } from './build-artifacts.ts';
import { prepareArtifacts, type PreparedArtifact } from './prepare-artifacts.ts';

export interface SourcesRequest
  extends Pick<Context, 'project' | 'settings' | 'host'>, SourceOptions {
  /** The files of each entry, by name: what an adapter gives in place of `entry`. */
  entries?: Record<string, string[]>;
}

export interface Planned {
  context: Context;
  bundle: Bundle;
  artifacts: PreparedArtifact[];
  scanner: Scanner;
}

/** Packs a project that has no bundler: the whole package, or what `entry` reaches. */
export function packSources(
  request: SourcesRequest,
  onWritten?: (artifact: WrittenArtifact) => void,
): Promise<void> {
  return withPlanned(request, ({ context, bundle, artifacts, scanner }) =>
    buildArtifacts(context, bundle, artifacts, scanner, onWritten),
  );
}

/** Plans the artifacts of a project that has no bundler, and hands them to `work`. */
export function withPlanned<Result>(
  { project, settings: given, host, entries, ...selection }: SourcesRequest,
  work: (planned: Planned) => Promise<Result> | Result,
): Promise<Result> {
  return withScratch(async (scratch) => {
    // There is no bundler's folder to become the artifact.
    const settings = { ...given, outDir: given.outDir ?? 'artifacts' };
    const context = { project, settings, host, scratch, cacheDir: openCache(project, settings) };
    const { openScanner } = await import('../../trace/index.ts');
    const { readSources } = await import('../sources/read-sources.ts');
    const scanner = openScanner(context);
    const bundle = await readSources(context, { entry: entries, ...selection }, scanner);
    const artifacts = await prepareArtifacts(project, bundle, settings, host);
    return work({ context, bundle, artifacts, scanner });
  });
}
