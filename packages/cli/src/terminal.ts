import { relative } from 'node:path';
import { styleText } from 'node:util';
import { printable, type PackOptions } from '@package-splitter/core';

type Style = 'bold' | 'dim' | 'red' | 'yellow';

/** Results go to stdout, and all else to stderr. */
export interface Terminal {
  onLog: NonNullable<PackOptions['onLog']>;
  print(lines: string[]): void;
  /** Prints `value` as JSON, or else the lines that `describe` gives. */
  result(json: boolean | undefined, value: unknown, describe: () => string[]): void;
  fail(message: string): void;
  /** Takes the progress line away. */
  close(): void;
}

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const CLEAR_LINE = '\r\u001B[2K';

export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const colours = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
  return colours && !NO_COLOR
    ? styleText(style, printable(text), { validateStream: false })
    : printable(text);
}

export function openTerminal(): Terminal {
  const { stderr, stdout, env } = process;
  const live = stderr.isTTY && !env.CI && env.TERM !== 'dumb';
  let status: string | undefined;
  let frame = 0;
  const draw = (): void => {
    if (status === undefined) return;
    const line = `${FRAMES[frame++ % FRAMES.length]} ${status}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };
  const timer = live ? setInterval(draw, 80).unref() : undefined;
  const log = (text: string): void => {
    stderr.write(`${status === undefined ? '' : CLEAR_LINE}${text}\n`);
    draw();
  };
  const close = (): void => {
    if (status !== undefined) stderr.write(CLEAR_LINE);
    status = undefined;
    clearInterval(timer);
  };
  const print = (lines: string[]): void => {
    close();
    stdout.write(lines.map((line) => `${line}\n`).join(''));
  };
  return {
    onLog(level, message) {
      if (level === 'progress' && live) {
        status = printable(message);
        draw();
      } else log(paint(level === 'warn' ? 'yellow' : 'dim', message, stderr));
    },
    print,
    result: (json, value, describe) =>
      print(json ? [JSON.stringify(value, undefined, 2)] : describe()),
    fail(message) {
      close();
      const [first = '', ...rest] = message.split('\n');
      log([paint('red', first, stderr), ...rest].join('\n'));
      process.exitCode = 1;
    },
    close,
  };
}

/** Lines of aligned columns, the first of which is the heading. `right` lists the columns of numbers. */
export function table(given: string[][], right: number[] = []): string[] {
  const rows = given.map((row) => row.map(printable));
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => width(column));
  return rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      right.includes(column)
        ? cell.padStart(widths[column] ?? 0)
        : cell.padEnd(widths[column] ?? 0),
    );
    const line = cells.join('  ').trimEnd();
    return index === 0 ? paint('bold', line) : line;
  });
}

/** A path from the working folder, where it lies in that. */
export function shortPath(path: string): string {
  const short = relative('.', path) || '.';
  return short.startsWith('..') ? path : short;
}
