import { resolve } from 'node:path';
import { split } from '@package-splitter/core';
import type { SourceFlags } from '../flags.ts';
import { readSplitOptions } from '../options.ts';
import { shortPath, type Terminal } from '../terminal.ts';
import { printArtifacts } from './pack.ts';

export interface SplitFlags extends SourceFlags {
  out?: string;
  format?: 'dir' | 'tgz';
}

export async function splitCommand(
  terminal: Terminal,
  given: string | undefined,
  flags: SplitFlags,
): Promise<void> {
  const config = await readSplitOptions(given, flags);
  terminal.onLog('progress', `splitting ${shortPath(config.dir)}`);
  const result = await split({
    ...config,
    outDir: flags.out === undefined ? config.outDir : resolve(flags.out),
    format: flags.format ?? config.format,
    onLog: terminal.onLog,
  });
  printArtifacts(terminal, result, flags.json);
}
