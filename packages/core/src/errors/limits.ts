import { PackageSplitterError } from './errors.ts';

/** Bounds on what is read, each far above what real projects need. `docs/limits.md` lists them. */
export const LIMITS = {
  /** The size of a manifest, lockfile, settings file, patch or source map. */
  textBytes: 256e6,
  /** How deeply objects and lists may be nested in JSON or YAML. */
  nesting: 200,
  /** The values and characters that aliases may add to a YAML file. */
  aliasGrowth: 5e6,
  /** The length of a package's path in a lockfile, or of a name in an archive. */
  pathLength: 4096,
  /** The size and the number of files that an archive may unpack to. */
  archiveBytes: 1e9,
  archiveFiles: 500_000,
};

/** Creates the error for a file that exceeds one of the limits. */
export function pastLimit(file: string, problem: string, line?: number): PackageSplitterError {
  const message = `Cannot read the file${line ? ` at line ${line}` : ''}: ${problem}.`;
  return new PackageSplitterError('LIMIT_EXCEEDED', message, {
    file,
    hint:
      'Check that it is the right file, and restore it or write it anew. docs/limits.md lists ' +
      'the limits.',
  });
}
