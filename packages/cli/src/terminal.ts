import { printable, type PackOptions } from '@package-splitter/core';
import { paint } from './format.ts';

const SPINNER_FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_INTERVAL_MS = 80;
const DEFAULT_COLUMNS = 80;
const CLEAR_LINE = '\r\u001B[2K';

/** Prints results to stdout, and all else to stderr. */
export class Terminal {
  /** Whether progress is one line that is drawn over, rather than a line for each message. */
  readonly #isInteractive = process.stderr.isTTY && !process.env.CI && process.env.TERM !== 'dumb';
  readonly #spinnerTimer: NodeJS.Timeout | undefined;
  #progressText: string | undefined;
  #frameCount = 0;

  constructor() {
    if (!this.#isInteractive) return;
    this.#spinnerTimer = setInterval(() => this.#drawProgress(), FRAME_INTERVAL_MS).unref();
  }

  readonly onLog: NonNullable<PackOptions['onLog']> = (level, message) => {
    if (level === 'progress' && this.#isInteractive) {
      this.#progressText = printable(message);
      this.#drawProgress();
    } else {
      this.#log(paint(level === 'warn' ? 'yellow' : 'dim', message, process.stderr));
    }
  };

  /** Prints `result` as JSON, or else the lines that `formatResult` gives. */
  printResult(asJson: boolean | undefined, result: unknown, formatResult: () => string[]): void {
    const lines = asJson ? [JSON.stringify(result, undefined, 2)] : formatResult();
    this.close();
    process.stdout.write(lines.map((line) => `${line}\n`).join(''));
  }

  /** Prints an error, and sets the exit code to 1. */
  fail(message: string): void {
    this.close();
    const [firstLine = '', ...laterLines] = message.split('\n');
    this.#log([paint('red', firstLine, process.stderr), ...laterLines].join('\n'));
    process.exitCode = 1;
  }

  /** Takes the progress line away. */
  close(): void {
    if (this.#progressText !== undefined) process.stderr.write(CLEAR_LINE);
    this.#progressText = undefined;
    clearInterval(this.#spinnerTimer);
  }

  /** Prints text above the progress line. */
  #log(text: string): void {
    const clearProgress = this.#progressText === undefined ? '' : CLEAR_LINE;
    process.stderr.write(`${clearProgress}${text}\n`);
    this.#drawProgress();
  }

  #drawProgress(): void {
    if (this.#progressText === undefined) return;
    const frame = SPINNER_FRAMES[this.#frameCount % SPINNER_FRAMES.length];
    this.#frameCount++;
    // A line that wraps could not be cleared again.
    const maxLength = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
    process.stderr.write(CLEAR_LINE + `${frame} ${this.#progressText}`.slice(0, maxLength));
  }
}
