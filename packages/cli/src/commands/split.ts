import { resolve } from 'node:path';
import { split } from '@package-splitter/core';
import type { SplitFlags } from '../flags.ts';
import { shortenPath } from '../format.ts';
import { readSplitOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';
import { formatArtifacts } from './pack.ts';

export async function runSplit(
  terminal: Terminal,
  dir: string | undefined,
  flags: SplitFlags,
): Promise<void> {
  const options = await readSplitOptions(dir, flags);
  terminal.onLog('progress', `splitting ${shortenPath(options.dir)}`);
  const result = await split({
    ...options,
    outDir: flags.out === undefined ? options.outDir : resolve(flags.out),
    format: flags.format ?? options.format,
    onLog: terminal.onLog,
  });
  terminal.printResult(flags.json, result, () => formatArtifacts(result));
}
