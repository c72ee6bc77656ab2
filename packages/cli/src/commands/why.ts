import { loadWhy, printable } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { readPackOptions } from '../options.ts';
import { paint, type Terminal } from '../terminal.ts';

export async function whyCommand(
  terminal: Terminal,
  subject: string,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  const { why } = await loadWhy();
  const result = await why(subject, {
    ...(await readPackOptions(dir, flags)),
    onLog: terminal.onLog,
  });
  terminal.result(flags.json, result, () =>
    result.artifacts.flatMap(({ name, chains }) => [
      paint('bold', name),
      ...chains.map(
        ({ steps, note }) =>
          `  ${printable(steps.join(' > '))}${note ? `  ${paint('dim', note)}` : ''}`,
      ),
    ]),
  );
  if (result.artifacts.length === 0)
    terminal.fail(`No artifact holds a package or file "${subject}".`);
}
