import { relative } from 'node:path';
import { styleText } from 'node:util';
import { printable } from '@package-splitter/core';

type Style = 'bold' | 'dim' | 'red' | 'yellow';

/** Makes text safe to print, and gives it a style if `stream` takes colours. */
export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const safeText = printable(text);
  return takesColours(stream) ? styleText(style, safeText, { validateStream: false }) : safeText;
}

/** Returns lines of aligned columns. The first row is the heading. */
export function formatTable(rows: string[][], rightAlignedColumns: number[] = []): string[] {
  const safeRows = rows.map((row) => row.map(printable));
  const [heading = []] = safeRows;
  const widths = heading.map((_, column) =>
    Math.max(...safeRows.map((row) => row[column]?.length ?? 0)),
  );
  return safeRows.map((row, index) => {
    const cells = row.map((cell, column) => {
      const width = widths[column] ?? 0;
      return rightAlignedColumns.includes(column) ? cell.padStart(width) : cell.padEnd(width);
    });
    const line = cells.join('  ').trimEnd();
    return index === 0 ? paint('bold', line) : line;
  });
}

/** Makes a path relative to the working folder, if it lies in that folder. */
export function shortenPath(path: string): string {
  const relativePath = relative('.', path) || '.';
  return relativePath.startsWith('..') ? path : relativePath;
}

function takesColours(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return stream.isTTY && TERM !== 'dumb';
}
