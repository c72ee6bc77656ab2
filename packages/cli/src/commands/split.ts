import { resolve } from 'node:path';
import { split } from '@package-splitter/core';
import type { ProjectFlags } from '../flags.ts';
import { readProjectConfig } from '../options.ts';
import { shortPath, type Terminal } from '../terminal.ts';
import { printArtifacts } from './pack.ts';

export interface SplitFlags extends ProjectFlags {
  from?: string;
  builtDir?: string[];
  out?: string;
  format?: 'dir' | 'tgz';
}

export async function splitCommand(
  terminal: Terminal,
  given: string | undefined,
  flags: SplitFlags,
): Promise<void> {
  const { dir, config } = await readProjectConfig(given, flags);
  terminal.onLog('progress', `splitting ${shortPath(dir)}`);
  const result = await split({
    ...config,
    dir,
    packages: flags.from === undefined ? config.packages : { from: flags.from },
    builtDir: flags.builtDir ?? config.builtDir,
    outDir: flags.out === undefined ? config.outDir : resolve(flags.out),
    format: flags.format ?? config.format,
    onLog: terminal.onLog,
  });
  printArtifacts(terminal, result, flags.json);
}
