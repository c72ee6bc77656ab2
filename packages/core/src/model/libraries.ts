import { createRequire } from 'node:module';
import type * as Yaml from 'js-yaml';
import type * as Jsonc from 'jsonc-parser';
import type * as Glob from 'tinyglobby';
import { lazy } from './lookup.ts';

// Many builds need none of these, and their callers cannot wait for an `import()`.
const load = createRequire(import.meta.url);

export const yamlLibrary = lazy((): typeof Yaml => load('js-yaml'));
export const jsoncLibrary = lazy((): typeof Jsonc => load('jsonc-parser'));
export const globLibrary = lazy((): typeof Glob => load('tinyglobby'));
