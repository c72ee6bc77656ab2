import { formatSize, pack } from '@package-splitter/core';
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
  const result = await pack({ ...options, onLog: terminal.onLog });
  const rows = result.artifacts.map(({ name, path, size, files, hash }) => [
    name,
    formatSize(size),
    String(files),
    hash.slice(0, 12),
    shortPath(path),
  ]);
  return terminal.result(flags.json, result, () =>
    table([['Artifact', 'Size', 'Files', 'SHA-256', 'Path'], ...rows], [1, 2]),
  );
}
