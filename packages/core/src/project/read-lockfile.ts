import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { PackageSplitterError } from '../errors/errors.ts';
import type { Lockfile, Manager, Repository } from '../lockfile/lockfile.ts';
import { readText } from './disk.ts';
import { managerOf } from './find-lockfile.ts';
import { fileSignature, unsettledFor } from './signature.ts';

export type LockfileParser = (file: string, text: string, repository: Repository) => Lockfile;

/** A project has one format, so only that one is loaded. */
const PARSERS: Record<Manager, () => Promise<LockfileParser>> = {
  npm: async () => (await import('../lockfile/npm/read.ts')).parseNpmLockfile,
  'yarn-classic': async () =>
    (await import('../lockfile/yarn-classic/read.ts')).parseYarnClassicLockfile,
  'yarn-berry': async () => (await import('../lockfile/yarn-berry/read.ts')).parseBerryLockfile,
  pnpm: async () => (await import('../lockfile/pnpm/read.ts')).parsePnpmLockfile,
  bun: async () => (await import('../lockfile/bun/read.ts')).parseBunLockfile,
};

/** Reads a lockfile of any format. */
export async function readLockfile(
  file: string,
  repository: Repository,
): Promise<{ lockfile: Lockfile; manager: Manager; parse: LockfileParser }> {
  if (basename(file) === 'bun.lockb') {
    throw new PackageSplitterError(
      'LOCKFILE_UNSUPPORTED',
      "Bun's binary lockfile cannot be read.",
      {
        file,
        hint: 'Run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, then delete bun.lockb.',
      },
    );
  }
  const text = readUnlessKnown(file);
  const manager = formatOf(file, text);
  const parse = await PARSERS[manager]();
  return { manager, parse, lockfile: parse(file, text, repository) };
}

let last: { signature: string; text: string } | undefined;

/** The next app of a workspace, or the next rebuild, need not read megabytes again. */
function readUnlessKnown(file: string): string {
  const stats = statSync(file);
  const signature = `${file} ${fileSignature(stats)}`;
  if (last?.signature === signature) return last.text;
  const text = readText(file) ?? '';
  last = Date.now() > stats.ctimeMs + unsettledFor(stats) ? { signature, text } : undefined;
  return text;
}

/** The options may name a lockfile that has been renamed, so the text decides where the name does not. */
function formatOf(file: string, text: string): Manager {
  const named = managerOf(file);
  if (named === 'npm' || named === 'pnpm' || named === 'bun') return named;
  if (/^__metadata:/m.test(text)) return 'yarn-berry';
  if (named === 'yarn') return 'yarn-classic';
  if (/^\s*\{/.test(text)) return /^ {2}"workspaces": \{/m.test(text) ? 'bun' : 'npm';
  return /^lockfileVersion:/m.test(text) ? 'pnpm' : 'yarn-classic';
}
