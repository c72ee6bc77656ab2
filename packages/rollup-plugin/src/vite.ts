import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { PackageSplitterError } from '@package-splitter/core';

/** The part of a Vite environment's resolved config that the plugin reads. */
export interface ViteConfig {
  root: string;
  publicDir: string;
  consumer: 'client' | 'server';
  build: { copyPublicDir: boolean };
}

/** The fields of the plugin that only Vite reads. */
export const viteFields = {
  apply: 'build',
  configResolved(config: object): void {
    if ('environments' in config) return;
    throw new PackageSplitterError(
      'BUNDLER_UNSUPPORTED',
      'This Vite has no environments, by which a server build is told from a client build.',
      { hint: 'Use Vite 6 or later.' },
    );
  },
};

export function isVite(context: object): context is { environment: { config: ViteConfig } } {
  return 'environment' in context;
}

/** The config of the Vite environment that is being built. Other bundlers have none. */
export function viteConfigOf(context: object): ViteConfig | undefined {
  return isVite(context) ? context.environment.config : undefined;
}

/** A browser installs nothing, so the plugin leaves Vite's client build alone. */
export function isClientBuild(context: object): boolean {
  return viteConfigOf(context)?.consumer === 'client';
}

/** The files that Vite has copied from its public folder, which the bundler does not list. */
export function listPublicFiles({ publicDir, build }: ViteConfig, outDir: string): string[] {
  if (!build.copyPublicDir || !existsSync(publicDir)) return [];
  return readdirSync(publicDir, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(outDir, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.replaceAll(sep, '/'));
}
