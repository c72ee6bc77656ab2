// What adapters build on. Users get `public.ts` alone.
export * from './public.ts';
export type { Bundle, BundleEntry, External, ModuleType } from './model/bundle.ts';
export { explainError, messageOf } from './model/errors.ts';
export {
  isArtifactPath,
  OUTPUT_RECORD,
  ARTIFACTS_RECORD,
  isSecretFile,
  dropDanglingBins,
} from './model/file-tree.ts';
export { warningOnce, type Host } from './model/host.ts';
export { memoize } from './model/lookup.ts';
export { invalidOptions, checkOptions } from './model/options-schema.ts';
export { isRecord } from './model/json.ts';
export { packageNameOf } from './model/specifier.ts';
export type { Project } from './model/project.ts';
export { resolveSettings, type Settings } from './model/settings.ts';
export { readRecord } from './output/record.ts';
export { generateAssets, startPacking, type Packing } from './pack.ts';
export { leadingLoads } from './trace/leading-loads.ts';
export { scanLoads, type ScannedLoad } from './trace/scan-loads.ts';
export { packSources } from './pack-sources.ts';
export { nearestManifest, readProject } from './project/read-project.ts';
export { formatSize } from './model/file-tree.ts';
export { stopChildren } from './package-manager/children.ts';
export { findConfig, readConfig } from './project/read-config.ts';
export { explainDependency } from './report/page-reasons.ts';

// For the CLI alone, so they load on first use.
export const loadWhy = () => import('./why.ts');
export const loadVerify = () => import('./verify-stored.ts');
export { inParallel } from './model/concurrency.ts';
export { dropExcluded } from './output/included-files.ts';
export { readFolder } from './project/read-folder.ts';
export { relativePath, findFiles, isWithin } from './project/disk.ts';
export { folderSignature } from './project/signature.ts';
