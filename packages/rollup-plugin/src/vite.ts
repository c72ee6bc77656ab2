import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { forBundler, isRecord, PackageSplitterError } from '@package-splitter/core';
import { toBundlePath } from './paths.ts';

/** The part of a Vite environment's resolved config that the plugin reads. */
export interface ViteConfig {
  root: string;
  publicDir: string;
  consumer: 'client' | 'server';
  build: { copyPublicDir: boolean; lib: object | false; target: string | string[] | false };
  /** Set where one run builds every environment. */
  builder?: object | undefined;
  plugins: readonly { name: string; api?: unknown }[];
}

/** The fields of the plugin that only Vite reads. */
export const viteFields = {
  apply: 'build',
  configResolved(config: object): void {
    if ('environments' in config) return;
    const error = new PackageSplitterError(
      'BUNDLER_UNSUPPORTED',
      'This Vite has no environments, by which a server build is told from a client build.',
      { hint: 'Use Vite 6 or later.' },
    );
    throw forBundler(error);
  },
};

export function isVite(
  context: object,
): context is { environment: { name: string; config: ViteConfig } } {
  return 'environment' in context;
}

/** The config of the Vite environment that is being built. Other bundlers have none. */
export function viteConfigOf(context: object): ViteConfig | undefined {
  return isVite(context) ? context.environment.config : undefined;
}

export function isClientBuild(context: object): boolean {
  return viteConfigOf(context)?.consumer === 'client';
}

/** Astro builds this environment only to run it during the build, and then deletes it. */
export function isPrerenderBuild(context: object): boolean {
  if (!isVite(context) || context.environment.name !== 'prerender') return false;
  return context.environment.config.plugins.some(({ name }) => name.startsWith('astro:'));
}

/** SvelteKit's plugin tells the name of its adapter. */
export function adapterOf({ plugins }: ViteConfig): string | undefined {
  const api = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api;
  const name = ['options', 'kit', 'adapter', 'name'].reduce(
    (value, key) => (isRecord(value) ? value[key] : undefined),
    api,
  );
  return typeof name === 'string' ? name : undefined;
}

/** The files that Vite has copied from its public folder, which the bundler does not list. */
export function listPublicFiles({ publicDir, build }: ViteConfig, outDir: string): string[] {
  if (!build.copyPublicDir || !existsSync(publicDir)) return [];
  return readdirSync(publicDir, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(outDir, path), { throwIfNoEntry: false })?.isFile())
    .map(toBundlePath);
}
