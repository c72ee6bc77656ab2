import { packSources } from '../deploy/pipeline/pack-sources.ts';
import { compareText } from '../encoding/json.ts';
import type { Warning } from '../errors/errors.ts';
import { measureArtifact, type Measure } from '../output/measure.ts';
import { withSources, type PackOptions } from './with-sources.ts';

export interface PackResult {
  version: 1;
  artifacts: ({ name: string; path: string } & Measure)[];
  warnings: Warning[];
}

/** Packs a package with its workspace dependencies. With `entry`, packs what those files reach. */
export function pack(options: PackOptions = {}): Promise<PackResult> {
  return withSources(options, async (request, warnings) => {
    const artifacts: PackResult['artifacts'] = [];
    await packSources(request, ({ plan, path, tree }) => {
      artifacts.push({ name: plan.name, path, ...measureArtifact(path, tree) });
    });
    // Artifacts are written in parallel, so they arrive in no fixed order.
    artifacts.sort((a, b) => compareText(a.name, b.name));
    return { version: 1, artifacts, warnings };
  });
}
