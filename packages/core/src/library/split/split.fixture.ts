import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { withScratch } from '../../cache/scratch.ts';
import { withProject } from '../../commands/with-project.ts';
import type { Warning } from '../../errors/errors.ts';
import { readContent } from '../../files/file-content.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import { resolveSettings } from '../../options/settings.ts';
import { relativePath } from '../../project/disk.ts';
import { splitCodebase, type SplitPackage } from './split.ts';

/** The text of each file, by its path. An object is written as JSON. */
export type Files = Record<string, string | object>;

export interface FixtureOptions extends Config {
  /** The project's folder, where that is not the repository's root. */
  project?: string;
  /** Describes what a bundler wrote, given the repository's absolute path. */
  bundles?: (root: string) => Bundle[];
}

export interface PackageView extends Pick<SplitPackage, 'siblings' | 'plan'> {
  manifest: Manifest;
  /** Sorted, and without package.json. */
  paths: string[];
  texts: Record<string, string>;
  executables: string[];
  /** From the repository's root. */
  sources: string[];
}

export interface SplitView {
  /** By name, in the order of the split. */
  packages: Record<string, PackageView>;
  warnings: Warning[];
  log: string[];
}

/** Writes a repository to a temporary folder, and splits it in memory. */
export function splitFiles(files: Files, options: FixtureOptions = {}): Promise<SplitView> {
  const { project = '.', bundles, ...config } = options;
  const root = writeRepository({ 'package.json': rootManifest(), ...files });
  const settings = { ...resolveSettings(config), includeModules: false, outDir: 'artifacts' };
  const log: string[] = [];
  const onLog = (level: string, line: string) => log.push(...(level === 'info' ? [line] : []));
  return withProject({ dir: join(root, project), onLog }, settings, (opened, warnings) =>
    withScratch(async (scratch) => {
      const context = { ...opened, scratch, cacheDir: undefined };
      const packages = await splitCodebase(context, bundles?.(root) ?? []);
      const views = packages.map((pkg) => [pkg.name, viewOf(root, pkg)]);
      return { packages: Object.fromEntries(views), warnings, log };
    }),
  );
}

/** Splits one package named `a`, whose entry is `dist/a.js` unless `options` say otherwise. */
export async function splitSingle(files: Files, options: FixtureOptions = {}) {
  const defaults = { builtDir: 'dist', packages: [{ name: 'a' }] };
  const { packages, ...said } = await splitFiles(files, { ...defaults, ...options });
  return { ...Object.values(packages)[0], ...said };
}

/** Splits the workspace package `app`, whose manifest has `fields`. `libs/*` are workspaces too. */
export async function splitApp(fields: object, files: Files, options: FixtureOptions = {}) {
  const { packages, ...said } = await splitFiles(
    {
      'package.json': rootManifest({ private: true, workspaces: ['app', 'libs/*'] }),
      'app/package.json': { name: 'app', ...fields },
      ...files,
    },
    { project: 'app', ...options },
  );
  return { ...Object.values(packages)[0], ...said };
}

export function rootManifest(fields: object = {}): object {
  return { name: 'root', version: '1.0.0', ...fields };
}

function writeRepository(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'split-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return root;
}

function viewOf(root: string, pkg: SplitPackage): PackageView {
  const texts: Record<string, string> = {};
  const executables: string[] = [];
  for (const [path, file] of pkg.files) {
    if ('link' in file) continue;
    texts[path] = readContent(file).toString();
    if (file.executable) executables.push(path);
  }
  const { manifest, siblings, plan } = pkg;
  const paths = [...pkg.files.keys()].toSorted();
  const sources = pkg.sources.map((source) => relativePath(root, source));
  return { manifest, siblings, plan, paths, texts, executables, sources };
}
