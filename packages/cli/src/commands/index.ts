import { explainError, PackageSplitterError, stopChildren } from '@package-splitter/core';
import { Terminal } from '../terminal.ts';
import { runAnalyze } from './analyze.ts';
import { runPack } from './pack.ts';
import { runPublish } from './publish.ts';
import { runSplit } from './split.ts';
import { runVerify } from './verify.ts';
import { runWhy } from './why.ts';

/** By convention, the exit code is 128 plus the signal's number. */
const EXIT_CODES_BY_SIGNAL = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export const pack = withTerminal(runPack);
export const analyze = withTerminal(runAnalyze);
export const why = withTerminal(runWhy);
export const publish = withTerminal(runPublish);
export const split = withTerminal(runSplit);
export const verify = withTerminal(runVerify);

/** Gives a command its terminal, prints its errors, and stops it on Ctrl-C. */
function withTerminal<Args extends unknown[]>(
  runCommand: (terminal: Terminal, ...args: Args) => Promise<void>,
) {
  return async (...args: Args): Promise<void> => {
    const terminal = new Terminal();
    const shutdown = exitOnSignals(terminal);
    try {
      await runCommand(terminal, ...args);
    } catch (error) {
      // Stopping a child process makes the command fail, and that failure is not worth printing.
      await shutdown.pendingExit;
      terminal.fail(formatError(error));
    } finally {
      terminal.close();
    }
  };
}

interface Shutdown {
  /** Set once a signal has come. The process exits before this resolves. */
  pendingExit?: Promise<never>;
}

/** The first signal waits for child processes to stop. A second signal exits at once. */
function exitOnSignals(terminal: Terminal): Shutdown {
  const shutdown: Shutdown = {};
  for (const [signal, exitCode] of Object.entries(EXIT_CODES_BY_SIGNAL)) {
    process.on(signal, () => {
      if (shutdown.pendingExit) process.exit(exitCode);
      terminal.close();
      // Temporary folders are removed on exit.
      shutdown.pendingExit = stopChildren().then(() => process.exit(exitCode));
    });
  }
  return shutdown;
}

function formatError(thrown: unknown): string {
  const error = explainError(thrown);
  if (error instanceof PackageSplitterError) return error.message;
  // Any other error is a fault in a plugin or in this program, and its stack shows which.
  return error.stack ?? error.message;
}
