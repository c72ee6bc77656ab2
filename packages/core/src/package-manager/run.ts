import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { PackageSplitterError, type ErrorCode } from '../errors/errors.ts';
import { track } from './children.ts';
import type { Command } from './driver.ts';
import { redact } from './environment.ts';

export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** The settings files in force, whose credentials must not reach a message. */
  config: string[];
  timeout?: number;
  /** The text for its stdin. */
  input?: string;
  /** Gives it the user's terminal, with its stdout on stderr. Nothing is captured. */
  terminal?: boolean | undefined;
  /** Whether a failure is an answer, and no error. */
  accept?: (stdout: string, exitCode: number | undefined) => boolean;
  /** How a failure is reported. `absent` is the hint for a program that is not installed. */
  failure: { code: ErrorCode; file: string; hint: string; absent?: string };
}

const OUTPUT_LINES = 60;

/** Runs a program, or a string in the shell, and gives what it printed to stdout. */
export async function run(command: Command | string, options: RunOptions): Promise<string> {
  const { cwd, env, config, timeout, input, terminal, accept, failure } = options;
  const { file, args, label }: Command =
    typeof command === 'string' ? { file: command, args: [] } : command;
  const shown = label ?? [file, ...args].join(' ');
  const shell = typeof command === 'string';
  if (!shell && !isAbsolute(file) && !isOnPath(file, env)) {
    const problem = `Cannot run \`${redact(shown, config)}\` in ${cwd}: ${file} is not on the PATH.`;
    throw new PackageSplitterError('PACKAGE_MANAGER_NOT_FOUND', problem, {
      file: failure.file,
      hint:
        failure.absent ??
        `Install ${file}, or set modules: 'none' and install where the artifact runs.`,
    });
  }
  const { execa } = await import('execa');
  const child = execa(file, args, {
    cwd,
    env,
    shell,
    timeout,
    extendEnv: false,
    input,
    stdio: terminal
      ? ['inherit', 2, 'inherit']
      : [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    all: true,
    reject: false,
  });
  track(child);
  const result = await child;
  const { stdout = '', all = '' } = result;
  if (!result.failed || accept?.(stdout, result.exitCode)) return stdout;
  const outcome =
    result.exitCode === undefined
      ? result.timedOut
        ? 'timed out'
        : (result.signal ?? result.code)
      : `exit code ${result.exitCode}`;
  const output = stripVTControlCharacters(all)
    .trim()
    .split(/\r*\n|\r/)
    .slice(-OUTPUT_LINES)
    .join('\n');
  const problem = `\`${shown}\` failed in ${cwd} (${outcome}):\n${output}`;
  // execa's own error is not attached as the cause: it holds the output unredacted.
  throw new PackageSplitterError(failure.code, redact(problem, config), failure);
}

/** On Windows a missing program looks like any other failure, so it is looked for first. */
function isOnPath(name: string, env: NodeJS.ProcessEnv): boolean {
  const path = Object.entries(env).find(([key]) => key.toUpperCase() === 'PATH')?.[1] ?? '';
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe', '.bat'] : [''];
  return path
    .split(delimiter)
    .some((dir) => extensions.some((ext) => existsSync(join(dir, name + ext))));
}
