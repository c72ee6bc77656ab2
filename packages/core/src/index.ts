// The public API. Every name here is released, and stays for good.
export { analyze, type Analysis } from './commands/analyze.ts';
export { pack, type PackResult } from './commands/pack.ts';
export type { PackOptions } from './commands/with-sources.ts';
export { publish, type PublishOptions, type PublishResult } from './commands/publish.ts';
export { split, type SplitOptions } from './commands/split.ts';
export { defineConfig, type Config } from './options/config.ts';
export { PackageSplitterError, type ErrorCode, type Warning } from './errors/errors.ts';
export type { ArtifactFile, FileTree } from './model/file-tree.ts';
export type { Artifact, Hooks, Install, Plugin } from './options/hooks.ts';
export type { LeftBehind } from './model/left-behind.ts';
export type { Manifest } from './npm/manifest.ts';
export type { Options } from './options/options.ts';
export type { ArtifactInfo, Plan } from './model/plan.ts';
export type { Report } from './deploy/report/report.ts';
