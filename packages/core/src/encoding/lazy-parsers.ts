import { createRequire } from 'node:module';
import type * as Ini from 'ini';
import type * as Yaml from 'js-yaml';
import type * as Jsonc from 'jsonc-parser';
import type * as Toml from 'smol-toml';
import { lazy } from '../control/memoize.ts';

// Many builds need none of these parsers, so each loads on first use. They are loaded with
// `require` because their callers are synchronous.
const load = createRequire(import.meta.url);

export const yamlLibrary = lazy((): typeof Yaml => load('js-yaml'));
export const jsoncLibrary = lazy((): typeof Jsonc => load('jsonc-parser'));
export const iniLibrary = lazy((): typeof Ini => load('ini'));
export const tomlLibrary = lazy((): typeof Toml => load('smol-toml'));
