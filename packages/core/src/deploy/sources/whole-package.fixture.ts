import type { Warning } from '../../errors/errors.ts';
import type { Options } from '../../options/options.ts';
import { resolveSettings } from '../../options/settings.ts';
import { EMPTY_LOCKFILES, readTestProject, type Files } from '../../project/project.fixture.ts';
import type { Context } from '../../project/context.ts';
import type { ScriptOptions } from './package-fields.ts';
import { readWholePackage } from './whole-package.ts';

export function appFiles(manifest: object, files: Files = {}): Files {
  return {
    'package.json': { name: 'app', ...manifest },
    'package-lock.json': EMPTY_LOCKFILES.npm,
    ...files,
  };
}

export async function createContext(
  dir: string,
  options: Options = {},
  warnings: Warning[] = [],
): Promise<Context> {
  return {
    project: await readTestProject(dir, options),
    settings: resolveSettings(options),
    host: { log() {}, progress() {}, watch() {}, warn: (warning) => warnings.push(warning) },
    scratch: { folder: (parent) => parent, sweep() {} },
    cacheDir: undefined,
  };
}

/** Reads the package in `dir` whole. `paths` leaves out package.json. */
export async function readApp(dir: string, options: Options & ScriptOptions = {}) {
  const { omitScripts, pickScripts: _pickScripts, ...otherOptions } = options;
  const warnings: Warning[] = [];
  const context = await createContext(dir, otherOptions, warnings);
  const { sources, roots } = await readWholePackage(context, omitScripts ? { omitScripts } : {});
  return {
    ...sources,
    roots,
    paths: [...sources.tree.keys()].filter((path) => path !== 'package.json'),
    warnings: warnings.map(({ code, message }) => `${code} ${message}`),
  };
}
