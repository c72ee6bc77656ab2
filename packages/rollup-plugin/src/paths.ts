// The bundler's ids and paths, in the forms that the core expects on every system.
import { createRequire } from 'node:module';
import { isAbsolute, normalize, sep } from 'node:path';
import type * as PluginUtils from '@rollup/pluginutils';
import { lazy } from '@package-splitter/core';

/** Loaded on first use, since most builds need neither a filter nor a conversion. */
const pluginUtils = lazy((): typeof PluginUtils =>
  createRequire(import.meta.url)('@rollup/pluginutils'),
);

const installedFileFilter = lazy(() => pluginUtils().createFilter('**/node_modules/**'));

export function isInstalledFile(file: string | undefined): boolean {
  return file !== undefined && installedFileFilter()(file);
}

/**
 * The file behind a module's id, to which plugins may add a leading NUL or a query. Vite writes its
 * ids with `/` on Windows too, and the core compares paths in the system's own form.
 */
export function sourceFileOf(id: string): string | undefined {
  const path = id.replace(/^\0|\?.*$/g, '');
  if (!isAbsolute(path)) return undefined;
  return sep === '/' ? path : normalize(path);
}

/** Writes a path from the disk with `/`. Outside Windows, a backslash is part of a name. */
export function toBundlePath(path: string): string {
  return sep === '/' ? path : pluginUtils().normalizePath(path);
}
