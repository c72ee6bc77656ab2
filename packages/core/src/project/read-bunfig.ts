import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { brokenFile } from '../encoding/json.ts';
import { tomlLibrary } from '../encoding/lazy-parsers.ts';
import type { Linker } from '../lockfile/lockfile.ts';
import { MODULES } from '../model/file-tree.ts';
import { recordIn } from '../npm/manifest.ts';
import { ifPresent, readSettingsFile } from './disk.ts';
import { readNpmrc } from './read-npmrc.ts';

/** Bun's own names for its linkers, and those that it takes from npm, pnpm and Yarn. */
const LINKERS = new Map<unknown, Linker>([
  ['hoisted', 'hoisted'],
  ['node-modules', 'hoisted'],
  ['isolated', 'isolated'],
  ['linked', 'isolated'],
  ['pnpm', 'isolated'],
]);

/** Reads the `[install]` table of the bunfig.toml in `root`. A missing file has no settings. */
export function readBunfig(root: string): Record<string, unknown> {
  const source = readSettingsFile(join(root, 'bunfig.toml'));
  if (!source) return {};
  const { parse, TomlError } = tomlLibrary();
  try {
    return recordIn(parse(source.text).install);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The parser's own message quotes nearby lines, which may hold a token.
    throw brokenFile(source, 'invalid TOML', error.line);
  }
}

/** Implements `Repository.bunLinker`. */
export function readBunLinker(root: string): Linker | undefined {
  const npmrc = readNpmrc(join(root, '.npmrc'));
  const setting = readBunfig(root).linker ?? npmrc['node-linker'] ?? npmrc['install-strategy'];
  return LINKERS.get(setting) ?? readInstalledLinker(root);
}

/** A flag or the user's own settings may have chosen the linker, which only the install shows. */
function readInstalledLinker(root: string): Linker | undefined {
  const names = ifPresent(() => readdirSync(join(root, MODULES))) ?? [];
  if (names.includes('.bun')) return 'isolated';
  return names.some((name) => !name.startsWith('.')) ? 'hoisted' : undefined;
}
