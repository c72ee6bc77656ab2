import { loadWhy, printable } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { paint } from '../format.ts';
import { readPackOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';

export async function runWhy(
  terminal: Terminal,
  subject: string,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  const { why } = await loadWhy();
  const options = await readPackOptions(dir, flags);
  const result = await why(subject, { ...options, onLog: terminal.onLog });
  terminal.printResult(flags.json, result, () =>
    result.artifacts.flatMap(({ name, chains }) => [
      paint('bold', name),
      ...chains.map(({ steps, note }) => formatChain(steps, note)),
    ]),
  );
  if (result.artifacts.length === 0) {
    terminal.fail(`No artifact holds a package or file "${subject}".`);
  }
}

function formatChain(steps: string[], note: string | undefined): string {
  const line = `  ${printable(steps.join(' > '))}`;
  return note ? `${line}  ${paint('dim', note)}` : line;
}
