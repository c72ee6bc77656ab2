import { loadVerify, type Options } from '@package-splitter/core';
import type { Terminal } from '../terminal.ts';

export interface VerifyFlags {
  entry?: string[];
  target?: Options['target'];
  provided?: string[];
  layer?: string;
  load?: boolean;
  json?: boolean;
}

export async function verifyCommand(
  terminal: Terminal,
  path: string,
  flags: VerifyFlags,
): Promise<void> {
  terminal.onLog('progress', `checking ${path}`);
  const { verifyStored } = await loadVerify();
  const verdict = await verifyStored(path, flags);
  const { files, packages, entries, warnings } = verdict;
  for (const { code, message } of warnings) terminal.onLog('warn', `[${code}] ${message}`);
  terminal.result(flags.json, verdict, () => [
    `${path} is sound (entries: ${entries.length}, packages: ${packages}, files: ${files})`,
  ]);
}
