import { PackageSplitterError } from './errors.ts';

/** Far above what real projects have. `docs/limits.md` lists them. */
export const LIMITS = {
  /** A manifest, lockfile, settings file, patch or source map. */
  textBytes: 256e6,
  /** Objects and lists inside one another, in JSON or YAML. */
  nesting: 200,
  /** The values and characters that aliases may add to a YAML file. */
  aliasGrowth: 5e6,
  /** A package's place in a lockfile, or a name in an archive. */
  pathLength: 4096,
  /** What an archive that we read may unpack to. */
  archiveBytes: 1e9,
  archiveFiles: 500_000,
};

export function pastLimit(file: string, problem: string, line?: number): PackageSplitterError {
  const message = `Cannot read the file${line ? ` at line ${line}` : ''}: ${problem}.`;
  return new PackageSplitterError('LIMIT_EXCEEDED', message, {
    file,
    hint: 'Check that it is the right file, and restore it or write it anew. docs/limits.md lists the limits.',
  });
}
