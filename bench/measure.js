import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export const machine = `Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`;

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const folders = [];
process.once('exit', () => remove(...folders));

export function remove(...paths) {
  for (const path of paths) rmSync(path, { recursive: true, force: true });
}

/** A folder with no node_modules above it, removed when the process ends. */
export function workFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'splitter-bench-'));
  folders.push(dir);
  return dir;
}

/** The median wall time of a whole process in seconds. `before` is not timed. */
export async function timeProcess([file, ...args], { runs = 3, before, ...options }) {
  const seconds = [];
  for (let run = 0; run < runs; run++) {
    await before?.();
    const start = performance.now();
    await execa(file, args, { stdin: 'ignore', ...options });
    seconds.push((performance.now() - start) / 1000);
  }
  return median(seconds);
}

/** Times a Node script, and gives the peak resident size of its largest process in MB too. */
export async function measureScript(args, { env, ...options }) {
  const file = join(workFolder(), 'memory');
  const preload = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));
  const seconds = await timeProcess([process.execPath, '--require', preload, ...args], {
    ...options,
    env: { ...env, PEAK_MEMORY_FILE: file },
  });
  const memory = Math.max(...readFileSync(file, 'utf8').trim().split('\n').map(Number)) / 1024;
  return { seconds, memory };
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  );
  const line = (row) =>
    `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    [
      `\n${title}\n`,
      line(head),
      line(widths.map((width) => '-'.repeat(width))),
      ...body.map(line),
    ].join('\n'),
  );
}
