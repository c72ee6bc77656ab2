import { formatSize, pack, type PackResult } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { formatTable, shortenPath } from '../format.ts';
import { readPackOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';
import { runAnalyze } from './analyze.ts';

export async function runPack(
  terminal: Terminal,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  if (flags.dryRun) {
    await runAnalyze(terminal, dir, flags);
    return;
  }
  const options = await readPackOptions(dir, flags);
  terminal.onLog('progress', `packing ${shortenPath(options.dir ?? '.')}`);
  const result = await pack({ ...options, onLog: terminal.onLog });
  terminal.printResult(flags.json, result, () => formatArtifacts(result));
}

export function formatArtifacts({ artifacts }: PackResult): string[] {
  const heading = ['Artifact', 'Size', 'Files', 'SHA-256', 'Path'];
  const numberColumns = [heading.indexOf('Size'), heading.indexOf('Files')];
  const rows = artifacts.map(({ name, path, size, files, hash }) => [
    name,
    formatSize(size),
    String(files),
    hash.slice(0, 12),
    shortenPath(path),
  ]);
  return formatTable([heading, ...rows], numberColumns);
}
