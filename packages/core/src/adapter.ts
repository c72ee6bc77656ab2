// What the plugins and the CLI import. Users get only `index.ts`, so these names may change.
export * from './index.ts';
export type { Bundle, External } from './model/bundle.ts';
export type { EmittedEntry } from './model/entry-identity.ts';
export type { HostedEntry, HostRules } from './model/host-rules.ts';
export type { LeftBehind } from './model/left-behind.ts';
export { inParallel } from './control/in-parallel.ts';
export { copy, move, remove, removeEmptyFolder } from './disk/operations.ts';
export { explainError, messageOf, shortList } from './errors/errors.ts';
export { forBundler } from './errors/for-bundler.ts';
export {
  ARTIFACTS_RECORD,
  formatSize,
  isArtifactPath,
  isSecretFile,
  namesSecretFile,
  OUTPUT_RECORD,
} from './model/file-tree.ts';
export { createWarnOnce, type Host } from './model/host.ts';
export { isRecord } from './encoding/json.ts';
export { lazy, memoize } from './control/memoize.ts';
export { checkOptions } from './options/options-schema.ts';
export type { Project } from './project/project.ts';
export { printable } from './errors/redact.ts';
export { isIgnored, resolveSettings, type Settings } from './options/settings.ts';
export { packageNameOf } from './npm/specifier.ts';
export { createExcludeMatcher, dropExcluded } from './files/included-files.ts';
export { readRecord } from './output/ownership/output-record.ts';
export { packSources } from './deploy/pipeline/pack-sources.ts';
export { generateAssets, startPacking, type Packing } from './commands/bundler-build.ts';
export { startPackingOutput } from './commands/bundler-output.ts';
export { checkFinalOutput, PACK_AFTERWARDS } from './deploy/plan/final-output.ts';
export { nameFirstFew } from './deploy/plan/name-first-few.ts';
export { withProvidedPackages } from './deploy/plan/provided-packages.ts';
export { stopChildren } from './package-manager/children.ts';
export { findFiles, isWithin, relativePath } from './project/disk.ts';
export { findConfig, readConfig } from './project/read-config.ts';
export { findOtherSpelling } from './project/real-spelling.ts';
export { readFolder } from './project/read-folder.ts';
export { findNearestManifest, readProject } from './project/read-project.ts';
export { readFolderSignature } from './project/signature.ts';
export { explainDependency } from './deploy/report/explain-reasons.ts';
export { formatLeftBehindLine } from './deploy/report/left-behind/log-line.ts';
export { findLeadingLoads } from './trace/scan/leading-loads.ts';
export { scanLoads, type ScannedLoad } from './trace/scan/scan-loads.ts';

export const loadZipReader = () => import('./formats/zip/read-zip.ts');

// Only the CLI has these two commands, so they are loaded on first use.
export const loadWhy = () => import('./commands/why.ts');
export const loadVerify = () => import('./commands/verify.ts');
