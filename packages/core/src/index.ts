// What adapters build on. Users get `public.ts` alone.
export * from './public.ts';
export type { Bundle, BundleEntry, External, ModuleType } from './model/bundle.ts';
export { explainError } from './model/errors.ts';
export { isArtifactPath, OUTPUT_RECORD } from './model/file-tree.ts';
export { warningOnce, type Host } from './model/host.ts';
export { memoize } from './model/lookup.ts';
export { invalidOptions } from './model/options-schema.ts';
export { isRecord } from './model/json.ts';
export { packageNameOf } from './model/specifier.ts';
export type { Project } from './model/project.ts';
export { resolveSettings, type Settings } from './model/settings.ts';
export { readRecord } from './output/record.ts';
export { generateAssets, startPacking, type Packing } from './pack.ts';
export { nearestManifest, readProject } from './project/read-project.ts';
