export { analyze, pack, type Analysis, type PackOptions, type PackResult } from './api.ts';
export { defineConfig, type Config } from './model/config.ts';
export { PackageSplitterError, type ErrorCode, type Warning } from './model/errors.ts';
export type { ArtifactFile, FileTree } from './model/file-tree.ts';
export type { Artifact, Hooks, Install, Plugin } from './model/hooks.ts';
export type { Manifest } from './model/manifest.ts';
export type { Options } from './model/options.ts';
export type { ArtifactInfo, Plan } from './model/plan.ts';
export type { Report } from './model/report.ts';
