// Serverless 4 bundles with an esbuild step of its own, whose hooks run before those of any plugin.
// It switches itself on for a TypeScript handler, and knows other bundling plugins only by a fixed
// list of names. Left on, it would pack the functions first, and we would take them for ready.
import type { FunctionConfig, Service } from './types.ts';

/** Any `build` other than `esbuild` takes a function away from that step. */
const OUR_BUILD = 'package-splitter';

/**
 * Whether the step is to build a function: the service has asked for it, or has left it on for a
 * TypeScript handler that we could not compile.
 */
export function isForEsbuild(
  { build }: Service,
  config: FunctionConfig,
  { needsCompiler }: { needsCompiler: boolean },
): boolean {
  if (typeof build === 'object' && build.esbuild === false) return false;
  if (config.build) return config.build === 'esbuild';
  if (!build) return needsCompiler;
  return typeof build === 'string' ? build === 'esbuild' : Boolean(build.esbuild);
}

/** Keeps the step away from the functions that we build. */
export function withholdFromEsbuild(
  service: Service,
  ourFunctions: FunctionConfig[],
  { buildsOthers }: { buildsOthers: boolean },
): void {
  if (!buildsOthers) {
    service.build = { ...(typeof service.build === 'object' ? service.build : {}), esbuild: false };
    return;
  }
  for (const config of ourFunctions) {
    config.build ??= OUR_BUILD;
    // The step makes its zip the artifact of the whole service.
    config.package = { ...config.package, individually: true };
  }
}
