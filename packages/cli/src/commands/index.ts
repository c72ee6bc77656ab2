import { explainError, PackageSplitterError, stopChildren } from '@package-splitter/core';
import { openTerminal, type Terminal } from '../terminal.ts';
import { analyzeCommand } from './analyze.ts';
import { packCommand } from './pack.ts';
import { publishCommand } from './publish.ts';
import { splitCommand } from './split.ts';
import { verifyCommand } from './verify.ts';
import { whyCommand } from './why.ts';

/** By convention, 128 plus the signal's number. */
const SIGNAL_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export const pack = inTerminal(packCommand);
export const analyze = inTerminal(analyzeCommand);
export const why = inTerminal(whyCommand);
export const publish = inTerminal(publishCommand);
export const split = inTerminal(splitCommand);
export const verify = inTerminal(verifyCommand);

/** Gives a command its terminal, and sees to its errors and to Ctrl-C. */
function inTerminal<Args extends unknown[]>(
  command: (terminal: Terminal, ...args: Args) => Promise<void>,
) {
  return async (...args: Args): Promise<void> => {
    const terminal = openTerminal();
    let stopping: Promise<never> | undefined;
    for (const [signal, code] of Object.entries(SIGNAL_CODES)) {
      process.on(signal, () => {
        // A second one does not wait.
        if (stopping) process.exit(code);
        terminal.close();
        // Temporary folders are removed on exit.
        stopping = stopChildren().then(() => process.exit(code));
      });
    }
    try {
      await command(terminal, ...args);
    } catch (thrown) {
      await stopping;
      const error = explainError(thrown);
      // Any other is a fault in a plugin or in this program, and its stack shows which.
      terminal.fail(
        error instanceof PackageSplitterError ? error.message : (error.stack ?? error.message),
      );
    } finally {
      terminal.close();
    }
  };
}
