import { join } from 'node:path';
import { PackageSplitterError, type Warning } from '../../errors/errors.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { Options } from '../../options/options.ts';
import type { Context } from '../../project/context.ts';
import { createFolder, type Files } from '../../project/project.fixture.ts';
import { openScanner } from '../../trace/scan/scanner.ts';
import { readSources } from '../sources/read-sources.ts';
import { appFiles, createContext } from '../sources/whole-package.fixture.ts';
import { createComparer, type Comparison } from './compare.ts';
import { reportFiles } from './report-comparison.ts';

/** Every script of these tests may use `fs`, `path` and `child`. */
export function script(code: string): string {
  const preamble =
    "const fs = require('fs'), path = require('path'), child = require('child_process');";
  return `${preamble}\n${code}`;
}

/** The files of a package in node_modules. */
export function installed(name: string, files: Files = {}, manifest: object = {}): Files {
  const allFiles = {
    'package.json': { name, version: '1.0.0', ...manifest },
    'index.js': '',
    ...files,
  };
  return Object.fromEntries(
    Object.entries(allFiles).map(([path, content]) => [`node_modules/${name}/${path}`, content]),
  );
}

export function dependingOn(...names: string[]): { dependencies: Record<string, string> } {
  return { dependencies: Object.fromEntries(names.map((name) => [name, '1.0.0'])) };
}

export function createApp(files: Files, manifest: object = {}): string {
  return createFolder(appFiles(manifest, files));
}

/** Compares the artifact of the entry `index.js` with its project. */
export function compareEntry(dir: string, options: Options = {}) {
  return compare(dir, options, (context) => readSources(context, { entry: 'index.js' }));
}

export function compareWholePackage(dir: string, options: Options = {}) {
  return compare(dir, options, (context) => readSources(context, {}));
}

/** Compares `dist/index.js`, as if a bundler had made it from `sources`. */
export function compareBundle(dir: string, sources: string[], options: Options = {}) {
  const bundle: Bundle = {
    dir: join(dir, 'dist'),
    type: 'commonjs',
    entries: [{ name: 'index', file: 'index.js', files: ['index.js'], externals: [] }],
    files: ['index.js'],
    origins: () => sources.map((path) => join(dir, path)),
  };
  return compare(dir, options, () => bundle);
}

async function compare(
  dir: string,
  options: Options,
  readBundle: (context: Context) => Bundle | Promise<Bundle>,
) {
  const warnings: Warning[] = [];
  const context = await createContext(dir, options, warnings);
  const bundle = await readBundle(context);
  const comparison = await createComparer(openScanner(context)).compare(context, bundle);
  const { error, leftBehind } = report(context, comparison);
  const externals = comparison.bundle.entries.flatMap((entry) => entry.externals);
  return {
    context,
    comparison,
    added: [...comparison.addedFiles.keys()]
      .filter((path) => !bundle.files.includes(path))
      .toSorted(),
    imports: [...new Set(externals.map(({ request }) => request))].toSorted(),
    leftBehind: leftBehind.map(({ kind, name }) => `${kind} ${name}`),
    /** The error and the warnings, each as its severity, its code and its message. */
    problems: [
      ...(error ? [`error ${error.code} ${error.message}`] : []),
      ...warnings.map(({ code, message }) => `warning ${code} ${message}`),
    ],
  };
}

function report(context: Context, comparison: Comparison) {
  try {
    return { leftBehind: reportFiles(context, 'app', comparison) };
  } catch (error) {
    if (!(error instanceof PackageSplitterError)) throw error;
    return { error, leftBehind: [] };
  }
}
