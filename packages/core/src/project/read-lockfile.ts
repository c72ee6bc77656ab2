import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { PackageSplitterError } from '../errors/errors.ts';
import { loadLockfileParser, MANAGERS, type LockfileParser } from '../lockfile/format-registry.ts';
import type { Lockfile, Manager, Repository } from '../lockfile/lockfile.ts';
import { readText } from './disk.ts';
import { managerNameOf } from './find-lockfile.ts';
import { fileSignature, timeResolutionOf } from './signature.ts';

/** The parsers that have been loaded. */
export type LockfileParsers = Map<Manager, LockfileParser>;

/**
 * Reads a lockfile of any format, and returns the parsers too. Other lockfiles are found only in
 * the midst of planning, which cannot wait for a parser. Set `mayMeetOthers` to load them all now.
 */
export async function readLockfile(
  file: string,
  repository: Repository,
  mayMeetOthers: boolean,
): Promise<{ lockfile: Lockfile; manager: Manager; parsers: LockfileParsers }> {
  if (basename(file) === 'bun.lockb') throw createBinaryLockfileError(file);
  const text = readCachedText(file);
  const manager = detectManager(file, text);
  const parse = await loadLockfileParser(manager);
  const parsers = new Map([[manager, parse]]);
  for (const other of mayMeetOthers ? MANAGERS : [])
    parsers.set(other, await loadLockfileParser(other));
  return { manager, parsers, lockfile: parse(file, text, repository) };
}

/** Returns `undefined` if the file's format is not among the `parsers`. */
export function readOtherLockfile(
  parsers: LockfileParsers,
  file: string,
  repository: Repository,
): Lockfile | undefined {
  if (basename(file) === 'bun.lockb') return undefined;
  const text = readText(file) ?? '';
  return parsers.get(detectManager(file, text))?.(file, text, repository);
}

function createBinaryLockfileError(file: string): PackageSplitterError {
  return new PackageSplitterError('LOCKFILE_UNSUPPORTED', "Bun's binary lockfile cannot be read.", {
    file,
    hint:
      'Run `bun install --save-text-lockfile --frozen-lockfile --lockfile-only`, ' +
      'then delete bun.lockb.',
  });
}

let lastRead: { signature: string; text: string } | undefined;

/** Keeps the last lockfile read, so that the next app or rebuild need not read megabytes again. */
function readCachedText(file: string): string {
  const stats = statSync(file);
  const signature = `${file} ${fileSignature(stats)}`;
  if (lastRead?.signature === signature) return lastRead.text;
  const text = readText(file) ?? '';
  const isSignatureReliable = Date.now() > stats.ctimeMs + timeResolutionOf(stats);
  lastRead = isSignatureReliable ? { signature, text } : undefined;
  return text;
}

/**
 * Goes by the file name where that is enough, and otherwise by the text. All Yarns use one name,
 * and the options may name a lockfile that has been renamed.
 */
function detectManager(file: string, text: string): Manager {
  const managerName = managerNameOf(file);
  if (managerName === 'npm' || managerName === 'pnpm' || managerName === 'bun') return managerName;
  if (/^__metadata:/m.test(text)) return 'yarn-berry';
  if (managerName === 'yarn') return 'yarn-classic';
  const isJson = /^\s*\{/.test(text);
  if (isJson) {
    const hasTopLevelWorkspaces = /^ {2}"workspaces": \{/m.test(text);
    return hasTopLevelWorkspaces ? 'bun' : 'npm';
  }
  return /^lockfileVersion:/m.test(text) ? 'pnpm' : 'yarn-classic';
}
