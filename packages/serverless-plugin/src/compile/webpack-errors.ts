import { stripVTControlCharacters } from 'node:util';
import type { Stats } from 'webpack';
import { messageOf, PackageSplitterError } from '@package-splitter/core';

const MAX_SHOWN_ERRORS = 3;
const MAX_LINES_PER_ERROR = 10;
const STACK_FRAME = /^\s+at /;

/** For a config that webpack refuses. */
export function createConfigError(cause: unknown): PackageSplitterError {
  return new PackageSplitterError('CONFIG_INVALID', shortenMessage(messageOf(cause)), {
    hint: 'Correct the webpack config.',
    cause,
  });
}

/** For a compilation that ended with errors. It shows the first few of them. */
export function createCompileError(stats: Stats): PackageSplitterError {
  const { errors = [] } = stats.toJson({ all: false, errors: true, children: true });
  const lines = ['webpack failed:'];
  for (const { moduleName = '', loc = '', message } of errors.slice(0, MAX_SHOWN_ERRORS)) {
    lines.push(`${moduleName} ${loc}\n${shortenMessage(message)}`.trim());
  }
  if (errors.length > MAX_SHOWN_ERRORS) lines.push(`And ${errors.length - MAX_SHOWN_ERRORS} more.`);
  return new PackageSplitterError('COMPILE_FAILED', lines.join('\n'), {
    hint: "Correct the code or the webpack config. `stats: 'errors-only'` there prints every error in full.",
  });
}

/** For a run of webpack that did not get to its end. */
export function createCrashError(cause: unknown): PackageSplitterError {
  const problem = `webpack failed: ${shortenMessage(messageOf(cause))}`;
  return new PackageSplitterError('COMPILE_FAILED', problem, {
    hint: 'Look at the plugins and the output folder in the webpack config.',
    cause,
  });
}

/** Removes colours, and the stack traces that loaders put in their messages. */
function shortenMessage(message: string): string {
  return stripVTControlCharacters(message)
    .split('\n')
    .filter((line) => !STACK_FRAME.test(line))
    .slice(0, MAX_LINES_PER_ERROR)
    .join('\n');
}
