import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeGlob } from '../encoding/globs.ts';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { listIn, recordIn, runtimeTargets, type Manifest } from '../npm/manifest.ts';
import { findFiles, ifPresent } from '../project/disk.ts';

export const TYPESCRIPT = /\.(?:[cm]?ts|[jt]sx)$/;

/** The files that a package is loaded or run through. It is an error if it cannot be loaded. */
export function readEntryFiles(dir: string, manifest: Manifest): string[] {
  const existing = (targets: string[]): string[] =>
    targets
      .map((target) => posix.normalize(target))
      .filter((path) => !path.startsWith('../'))
      .flatMap((path) =>
        path.includes('*')
          ? findFiles(globOf(path), {
              cwd: dir,
              ignore: ['**/node_modules/**'],
            })
          : path,
      )
      .filter(
        (path) => !TYPESCRIPT.test(path) && ifPresent(() => statSync(join(dir, path)))?.isFile(),
      );
  const { exports: exported, main, bin } = manifest;
  const mainPath = typeof main === 'string' && main !== '' ? main : 'index';
  const mains = existing(
    ['', '.js', '.json', '.node', '/index.js'].map((end) => mainPath + end),
  ).slice(0, 1);
  const all = runtimeTargets(exported);
  const primary = isRecord(exported) && '.' in exported ? runtimeTargets(exported['.']) : all;
  const wanted = (exported ? primary : listIn(main || [])).filter(
    (path) => !/\.d\.[cm]?ts$|package\.json$/.test(path),
  );
  if (wanted.length > 0 && (exported ? existing(wanted) : mains).length === 0)
    throw notBuilt(dir, manifest, wanted);
  const programs = typeof bin === 'string' ? [bin] : listIn(Object.values(recordIn(bin)));
  // A pattern as wide as `./*` says nothing about where the build is.
  const targets = [...all, ...runtimeTargets(manifest.imports)].filter((path) =>
    /^\.\/[^*]/.test(path),
  );
  return [...new Set([...mains, ...existing([...targets, ...programs])])];
}

/** In `exports`, only `*` is special, and it crosses folders. */
function globOf(target: string): string {
  const glob = target.split('*').map(escapeGlob).join('*');
  return glob.replace('*', target.includes('/*') ? '**/*' : '*');
}

export function notBuilt(dir: string, { name }: Manifest, wanted: string[]): PackageSplitterError {
  const source = wanted.every((path) => TYPESCRIPT.test(path));
  const why = source
    ? 'is TypeScript, which Node does not load from node_modules'
    : 'does not exist';
  return new PackageSplitterError(
    'PACKAGE_NOT_BUILT',
    `${name ?? dir} has not been built: its entry ${wanted[0]} ${why}.`,
    {
      file: join(dir, 'package.json'),
      hint: source
        ? 'Let the bundler bundle it, or build it and name the output in "exports" or "publishConfig".'
        : 'Build it first, or correct that path. Or let a bundler bundle it.',
    },
  );
}
