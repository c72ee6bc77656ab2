import { resolve } from 'node:path';
import { withPreparedSources } from '../deploy/pipeline/pack-sources.ts';
import type { Warning } from '../errors/errors.ts';
import { withoutCredentials } from '../errors/redact.ts';
import type { Plan } from '../model/plan.ts';
import { isWanted } from '../options/only.ts';
import { artifactPathOf } from '../output/write-artifact.ts';
import { withSources, type PackOptions } from './with-sources.ts';

export interface Analysis {
  version: 1;
  /** Each plan, with the path that its artifact would get and the project's files in it. */
  artifacts: (Plan & { path: string; files: string[] })[];
  warnings: Warning[];
}

/** Says what `pack` would do. Nothing is installed or written. */
export function analyze(options: PackOptions = {}): Promise<Analysis> {
  return withSources({ ...options, cache: false }, (request, warnings) =>
    withPreparedSources(request, ({ context, artifacts }) => ({
      version: 1,
      artifacts: artifacts
        .filter(({ plan }) => isWanted(context.settings.only, plan.name))
        .map(({ plan, bundle, settings }) => ({
          ...withoutCredentials(plan),
          path: resolve(
            context.project.dir,
            settings.outDir ?? '.',
            artifactPathOf(plan.name, settings),
          ),
          files: bundle.files.toSorted(),
        })),
      warnings,
    })),
  );
}
