import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Result } from 'execa';
import { PackageSplitterError, type ErrorCode } from '../errors/errors.ts';
import { trackChild } from './children.ts';
import type { Command } from './driver.ts';
import { findPathVariable, redact } from './environment.ts';

export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** The text of the settings files in use. Credentials in them are hidden in error messages. */
  config: string[];
  timeout?: number;
  /** The text for the program's stdin. */
  input?: string;
  /** Connects the program to the user's terminal, with its stdout on stderr. Captures nothing. */
  terminal?: boolean | undefined;
  /** Returns true for a failure that the caller expects. `run` then returns the output as usual. */
  accept?: (stdout: string, exitCode: number | undefined) => boolean;
  /** How a failure is reported. `absent` is the hint for a program that is not installed. */
  failure: { code: ErrorCode; file: string; hint: string; absent?: string };
}

/** How many of a failed program's last lines the error shows. */
const OUTPUT_LINES = 60;

/** Runs a program, or a string in the shell, and returns what it printed to stdout. */
export async function run(command: Command | string, options: RunOptions): Promise<string> {
  const { cwd, env, config, timeout, input, accept, failure } = options;
  const shell = typeof command === 'string';
  const program: Command = shell ? { file: command, args: [] } : command;
  if (!shell) checkInstalled(program, options);

  const { execa } = await import('execa');
  const child = execa(program.file, program.args, {
    cwd,
    env,
    shell,
    timeout,
    extendEnv: false,
    input,
    stdio: chooseStdio(options),
    all: true,
    reject: false,
  });
  trackChild(child);
  const result = await child;
  const { stdout = '', all: output = '' } = result;
  if (!result.failed || accept?.(stdout, result.exitCode)) return stdout;

  const summary = `\`${labelOf(program)}\` failed in ${cwd} (${describeExit(result)})`;
  const problem = `${summary}:\n${takeLastLines(output)}`;
  // execa's own error is not attached as the cause, because it holds the output unredacted.
  throw new PackageSplitterError(failure.code, redact(problem, config), failure);
}

/** On Windows a missing program looks like any other failure, so we look for it beforehand. */
function checkInstalled(command: Command, { cwd, env, config, failure }: RunOptions): void {
  const { file } = command;
  if (isAbsolute(file) || isOnPath(file, env)) return;
  const label = redact(labelOf(command), config);
  const problem = `Cannot run \`${label}\` in ${cwd}: ${file} is not on the PATH.`;
  const hint = `Install ${file}, or set modules: 'none' and install where the artifact runs.`;
  throw new PackageSplitterError('PACKAGE_MANAGER_NOT_FOUND', problem, {
    file: failure.file,
    hint: failure.absent ?? hint,
  });
}

function isOnPath(program: string, env: NodeJS.ProcessEnv): boolean {
  const dirs = (env[findPathVariable(env)] ?? '').split(delimiter);
  const extensions = process.platform === 'win32' ? ['.cmd', '.exe', '.bat'] : [''];
  return dirs.some((dir) =>
    extensions.some((extension) => existsSync(join(dir, program + extension))),
  );
}

function chooseStdio({ terminal, input }: RunOptions) {
  const stderrDescriptor = 2;
  if (terminal) return ['inherit', stderrDescriptor, 'inherit'] as const;
  return [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'] as const;
}

function labelOf({ file, args, label }: Command): string {
  return label ?? [file, ...args].join(' ');
}

function describeExit(result: Pick<Result, 'exitCode' | 'timedOut' | 'signal' | 'code'>): string {
  if (result.exitCode !== undefined) return `exit code ${result.exitCode}`;
  if (result.timedOut) return 'timed out';
  return String(result.signal ?? result.code);
}

function takeLastLines(output: string): string {
  // A lone carriage return, as a progress bar prints, also ends a line.
  const lines = stripVTControlCharacters(output)
    .trim()
    .split(/\r*\n|\r/);
  return lines.slice(-OUTPUT_LINES).join('\n');
}
