import { formatSize, pack, type PackResult } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { readPackOptions } from '../options.ts';
import { shortPath, table, type Terminal } from '../terminal.ts';
import { analyzeCommand } from './analyze.ts';

export async function packCommand(
  terminal: Terminal,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  if (flags.dryRun) return analyzeCommand(terminal, dir, flags);
  const options = await readPackOptions(dir, flags);
  terminal.onLog('progress', `packing ${shortPath(options.dir ?? '.')}`);
  return printArtifacts(terminal, await pack({ ...options, onLog: terminal.onLog }), flags.json);
}

export function printArtifacts(
  terminal: Terminal,
  result: PackResult,
  json: boolean | undefined,
): void {
  const rows = result.artifacts.map(({ name, path, size, files, hash }) => [
    name,
    formatSize(size),
    String(files),
    hash.slice(0, 12),
    shortPath(path),
  ]);
  terminal.result(json, result, () =>
    table([['Artifact', 'Size', 'Files', 'SHA-256', 'Path'], ...rows], [1, 2]),
  );
}
