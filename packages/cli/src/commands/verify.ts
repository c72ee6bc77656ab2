import { loadVerify } from '@package-splitter/core';
import type { VerifyFlags } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export async function runVerify(
  terminal: Terminal,
  path: string,
  flags: VerifyFlags,
): Promise<void> {
  terminal.onLog('progress', `checking ${path}`);
  const { verifyStored } = await loadVerify();
  const result = await verifyStored(path, { ...flags, onLog: terminal.onLog });
  const { files, packages, entries, warnings } = result;
  for (const { code, message } of warnings) terminal.onLog('warn', `[${code}] ${message}`);
  terminal.printResult(flags.json, result, () => [
    `${path} is sound (entries: ${entries.length}, packages: ${packages}, files: ${files})`,
  ]);
}
