import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { LayerConfig, Service } from '../framework/types.ts';

/** A layer that the service declares under `layers`, and that has dependencies of its own. */
export interface ServiceLayer {
  name: string;
  dir: string;
  config: LayerConfig;
}

/** The layers that have a `nodejs/package.json`. The framework packs the other layers. */
export function readServiceLayers({ layers }: Service, serviceDir: string): ServiceLayer[] {
  return Object.entries(layers ?? {}).flatMap(([name, config]) => {
    if (config.path === undefined || config.package?.artifact) return [];
    const dir = resolve(serviceDir, config.path);
    return existsSync(join(dir, 'nodejs/package.json')) ? { name, dir, config } : [];
  });
}
