import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { endProcesses } from './end-processes.ts';
import { redact } from './environment.ts';
import { readProcess } from './list-processes.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How many of the last characters of the output are kept. */
const OUTPUT_LENGTH = 64_000;
/** How long to wait for the last output, in case a process that we cannot find holds the pipes. */
const DRAIN_MS = 2000;
/** A timer that is set for longer than this fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface ContainedOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** From `createMarker`. A process that leaves the command's session is known by it. */
  marker: string;
  /** In milliseconds. */
  timeout: number;
  /** Clears up when a signal is about to end our process, which then has no `exit` event. */
  onFatalSignal: () => void;
}

export interface CommandResult {
  /** How the command failed, such as `exit code 1`, or `undefined` if it did not. */
  failure: string | undefined;
  timedOut: boolean;
  /** The end of stdout and stderr, with credentials hidden. */
  output: string;
}

/** The name of an environment variable that no process has yet. */
export function createMarker(): string {
  return `PACKAGE_SPLITTER_RUN_${randomBytes(12).toString('hex')}`;
}

/** Runs a line in the shell. However that or our own process ends, nothing of it runs on. */
export async function runContained(
  command: string,
  options: ContainedOptions,
): Promise<CommandResult> {
  const { cwd, env, marker, timeout } = options;
  // On Windows, `detached` would open a console and not begin a session.
  const detached = process.platform !== 'win32';
  const child = spawn(command, {
    cwd,
    env: { ...env, [marker]: '1' },
    shell: true,
    detached,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const { pid } = child;
  if (pid === undefined) throw (await once(child, 'error'))[0];

  const startTime = readProcess(pid)?.startTime;
  const endAll = (): void => endProcesses({ pid, startTime, marker, hasExited: hasExited(child) });
  const stopGuarding = guardAgainstExit(endAll, options.onFatalSignal);
  const readOutput = collectOutput(child);
  let timedOut = false;
  const timer = setTimeout(
    () => {
      timedOut = true;
      endAll();
    },
    Math.min(timeout, MAX_TIMER_MS),
  );
  try {
    await once(child, 'exit');
  } finally {
    clearTimeout(timer);
    endAll();
    stopGuarding();
  }
  return { failure: describeFailure(child), timedOut, output: await readOutput() };
}

function hasExited({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}

function describeFailure({ exitCode, signalCode }: ChildProcess): string | undefined {
  if (exitCode === 0) return undefined;
  return signalCode ?? `exit code ${exitCode}`;
}

/** Calls `endAll` if our process exits or gets a signal. Gives a function that undoes this. */
function guardAgainstExit(endAll: () => void, onFatalSignal: () => void): () => void {
  function onSignal(signal: NodeJS.Signals): void {
    endAll();
    // A listener keeps a signal from ending the process. If the host has none, it expects to end.
    if (process.listenerCount(signal) > 0) return;
    onFatalSignal();
    process.kill(process.pid, signal);
  }
  // These go first, so that the command is gone before its folder is removed.
  process.prependListener('exit', endAll);
  for (const signal of SIGNALS) process.prependOnceListener(signal, onSignal);
  return () => {
    process.off('exit', endAll);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}

function collectOutput(child: ChildProcess): () => Promise<string> {
  const streams = [child.stdout, child.stderr].filter((stream) => stream !== null);
  const closed = new Promise((resolve) => child.once('close', resolve));
  let text = '';
  for (const stream of streams) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      text = (text + chunk).slice(-OUTPUT_LENGTH);
    });
  }
  return async () => {
    await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
    for (const stream of streams) stream.destroy();
    return redact(text);
  };
}
