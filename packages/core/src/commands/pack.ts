import { resolve } from 'node:path';
import { packSources, withPlanned, type SourcesRequest } from '../deploy/pipeline/pack-sources.ts';
import type { Warning } from '../errors/errors.ts';
import { withoutCredentials } from '../errors/redact.ts';
import type { Plan } from '../model/plan.ts';
import type { Config } from '../options/config.ts';
import { isWanted } from '../options/only.ts';
import { checkConfig, invalidOptions } from '../options/options-schema.ts';
import { resolveSettings } from '../options/settings.ts';
import { measureArtifact, type Measure } from '../output/measure.ts';
import { artifactPath } from '../output/write-artifact.ts';
import { withProject, type Call } from './with-project.ts';

export interface PackOptions extends Config, Call {}

export interface PackResult {
  version: 1;
  artifacts: ({ name: string; path: string } & Measure)[];
  warnings: Warning[];
}

export interface Analysis {
  version: 1;
  /** Each plan, with where its artifact would go, and the project's own files in it. */
  artifacts: (Plan & { path: string; files: string[] })[];
  warnings: Warning[];
}

/** Packs a package with its workspace dependencies, or with `entry`, what those files reach. */
export function pack(options: PackOptions = {}): Promise<PackResult> {
  return withRequest(options, async (request, warnings) => {
    const artifacts: PackResult['artifacts'] = [];
    await packSources(request, ({ plan: { name }, path, tree }) => {
      artifacts.push({ name, path, ...measureArtifact(path, tree) });
    });
    artifacts.sort((a, b) => (a.name < b.name ? -1 : 1));
    return { version: 1, artifacts, warnings };
  });
}

/** Says what `pack` would do. Nothing is installed or written. */
export function analyze(options: PackOptions = {}): Promise<Analysis> {
  return withRequest({ ...options, cache: false }, (request, warnings) =>
    withPlanned(request, ({ context: { project, settings }, artifacts }) => ({
      version: 1,
      artifacts: artifacts
        .filter(({ plan }) => isWanted(settings.only, plan.name))
        .map(({ plan, bundle, settings: own }) => ({
          ...withoutCredentials(plan),
          path: resolve(project.dir, own.outDir ?? '.', artifactPath(plan.name, own)),
          files: bundle.files.toSorted(),
        })),
      warnings,
    })),
  );
}

/** Reads the project that a program's options speak of. */
export async function withRequest<Result>(
  { dir, onLog, ...config }: PackOptions,
  work: (request: SourcesRequest, warnings: Warning[]) => Promise<Result>,
): Promise<Result> {
  const { entry, pickScripts, omitScripts, ...options } = checkConfig(config);
  if (options.packages) throw invalidOptions(['packages is for `split` and `publish`.']);
  const traces = entry !== undefined && !options.packagerOptions?.noInstall;
  const settings = resolveSettings({
    ...options,
    modules: options.modules ?? (traces ? 'trace' : 'auto'),
  });
  return withProject({ dir, onLog }, settings, (opened, warnings) =>
    work({ ...opened, entry, pickScripts, omitScripts }, warnings),
  );
}
