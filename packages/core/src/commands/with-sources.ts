import type { SourcesRequest } from '../deploy/pipeline/pack-sources.ts';
import type { Warning } from '../errors/errors.ts';
import type { Config } from '../options/config.ts';
import { checkConfig, invalidOptionsError } from '../options/options-schema.ts';
import { resolveSettings } from '../options/settings.ts';
import { withProject, type CallOptions } from './with-project.ts';

export interface PackOptions extends Config, CallOptions {}

/** Checks the options of `pack`, `analyze` or `why`, reads the project, and runs `work` on it. */
export async function withSources<Result>(
  { dir, onLog, ...config }: PackOptions,
  work: (request: SourcesRequest, warnings: Warning[]) => Promise<Result>,
): Promise<Result> {
  const { entry, pickScripts, omitScripts, ...options } = checkConfig(config);
  if (options.packages) throw invalidOptionsError(['packages is for `split` and `publish`.']);
  const tracesByDefault = entry !== undefined && !options.packagerOptions?.noInstall;
  const settings = resolveSettings({
    ...options,
    modules: options.modules ?? (tracesByDefault ? 'trace' : 'auto'),
  });
  return withProject({ dir, onLog }, settings, (opened, warnings) =>
    work({ ...opened, entry, pickScripts, omitScripts }, warnings),
  );
}
