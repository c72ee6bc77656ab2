import { describeArtifacts, type Description } from './prepare-artifacts.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { Context } from '../../project/context.ts';
import { openCache } from '../../cache/cache.ts';
import { withScratch } from '../../cache/scratch.ts';
import { produce, type Delivered } from './build-artifacts.ts';
import type { Selection } from '../sources/read-sources.ts';
import type { Analyzer } from '../../trace/scan/scanner.ts';

export interface SourcesRequest extends Pick<Context, 'project' | 'settings' | 'host'>, Selection {
  /** The files of each entry, by name: what an adapter gives in place of `entry`. */
  entries?: Record<string, string[]>;
}

export interface Planned {
  context: Context;
  bundle: Bundle;
  artifacts: Description[];
  analyzer: Analyzer;
}

/** Packs a project that has no bundler: the whole package, or what `entry` reaches. */
export function packSources(
  request: SourcesRequest,
  onDelivered?: (artifact: Delivered) => void,
): Promise<void> {
  return withPlanned(request, ({ context, bundle, artifacts, analyzer }) =>
    produce(context, bundle, artifacts, analyzer, onDelivered),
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
    const { openAnalyzer } = await import('../../trace/index.ts');
    const { readSources } = await import('../sources/read-sources.ts');
    const analyzer = openAnalyzer(context);
    const bundle = await readSources(context, { entry: entries, ...selection }, analyzer);
    const artifacts = await describeArtifacts(project, bundle, settings, host);
    return work({ context, bundle, artifacts, analyzer });
  });
}
