import { loadWhy, printable, type LeftBehind } from '@package-splitter/core';
import type { PackFlags } from '../flags.ts';
import { paint } from '../format.ts';
import { readPackOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';

const ARTIFACTS_SHOWN = 3;

export async function runWhy(
  terminal: Terminal,
  subject: string,
  dir: string | undefined,
  flags: PackFlags,
): Promise<void> {
  const { why } = await loadWhy();
  const options = await readPackOptions(dir, flags);
  const result = await why(subject, { ...options, onLog: terminal.onLog });
  terminal.printResult(flags.json, result, () => [
    ...result.artifacts.flatMap(({ name, chains }) => [
      paint('bold', name),
      ...chains.map(({ steps, note }) => formatChain(steps, note)),
    ]),
    ...result.leftBehind.flatMap(({ artifacts, ...record }) => formatAbsence(record, artifacts)),
  ]);
  if (result.artifacts.length === 0) {
    terminal.fail(`No artifact holds a package or file "${subject}".`);
  }
}

function formatChain(steps: string[], note: string | undefined): string {
  const line = `  ${printable(steps.join(' > '))}`;
  return note ? `${line}  ${paint('dim', note)}` : line;
}

function formatAbsence({ name, reason, hint }: LeftBehind, artifacts: string[]): string[] {
  const shown = artifacts.slice(0, ARTIFACTS_SHOWN).join(', ');
  const otherCount = artifacts.length - ARTIFACTS_SHOWN;
  const where = otherCount > 0 ? `${shown} and ${otherCount} more` : shown;
  const verdict = printable(`does not ship in ${where}, because ${reason}.`);
  const line = `${paint('bold', name)} ${verdict}`;
  return hint === undefined ? [line] : [line, `  ${paint('dim', hint)}`];
}
