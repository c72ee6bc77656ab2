// What adapters build on. Users get `public.ts` alone.
export * from './public.ts';
export type { Bundle, BundleEntry, External } from './model/bundle.ts';
export { inParallel } from './model/concurrency.ts';
export { explainError, messageOf } from './model/errors.ts';
export {
  ARTIFACTS_RECORD,
  dropDanglingBins,
  formatSize,
  isArtifactPath,
  isSecretFile,
  OUTPUT_RECORD,
} from './model/file-tree.ts';
export { warningOnce, type Host } from './model/host.ts';
export { isRecord } from './model/json.ts';
export { memoize } from './model/lookup.ts';
export { checkOptions } from './model/options-schema.ts';
export type { Project } from './model/project.ts';
export { printable } from './model/safe-text.ts';
export { resolveSettings, type Settings } from './model/settings.ts';
export { packageNameOf } from './model/specifier.ts';
export { dropExcluded } from './output/included-files.ts';
export { readRecord } from './output/record.ts';
export { packSources } from './pack-sources.ts';
export { generateAssets, startPacking, type Packing } from './pack.ts';
export { stopChildren } from './package-manager/children.ts';
export { findFiles, isWithin, relativePath } from './project/disk.ts';
export { findConfig, readConfig } from './project/read-config.ts';
export { readFolder } from './project/read-folder.ts';
export { nearestManifest, readProject } from './project/read-project.ts';
export { folderSignature } from './project/signature.ts';
export { explainDependency } from './report/page-reasons.ts';
export { leadingLoads } from './trace/leading-loads.ts';
export { scanLoads, type ScannedLoad } from './trace/scan-loads.ts';

// For the CLI alone, so they load on first use.
export const loadWhy = () => import('./why.ts');
export const loadVerify = () => import('./verify-stored.ts');
