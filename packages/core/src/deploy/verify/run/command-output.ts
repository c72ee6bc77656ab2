// Reads the output of a command that has failed.
import { resolve, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { RunEvent } from '@package-splitter/runtime/watch/events';
import type { Sandbox } from './sandbox.ts';

const MAX_LINES = 40;
const MAX_FRAMES = 3;
const STACK_FRAME = /^\s+at .*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?$/;
const NODE_FRAME = /[( ]node:|\((?:<anonymous>|native|index \d+)\)/;
/** How shells and small tools, such as `cat` and `ls`, name a program or a file that they miss. */
const COMPLAINTS = [
  /^\S+: (?:.*[ '‘])?([^\s:'‘’]+)['’]?: (?:(?:command )?not found|No such file)/gm,
  /^'([^']+)' is not recognized/gm,
];

/**
 * Gives the end of the output, with short stacks that have no frames of Node or the watcher, and
 * with paths that start at the artifact's top. A request that is tried again prints the same again,
 * so each line is shown once.
 */
export function shortenOutput(
  output: string,
  { artifactDir, watcherDir }: Pick<Sandbox, 'artifactDir' | 'watcherDir'>,
): string {
  const lines = new Set<string>();
  let frameCount = 0;
  // A lone carriage return, as a progress bar prints, also ends a line.
  for (const line of stripVTControlCharacters(output).split(/[\r\n]+/)) {
    const isFrame = STACK_FRAME.test(line);
    if (line.includes(watcherDir) || (isFrame && NODE_FRAME.test(line))) continue;
    frameCount = isFrame ? frameCount + 1 : 0;
    if (frameCount > MAX_FRAMES || line.trim() === '') continue;
    lines.add(line.replaceAll(`file://${artifactDir}/`, '').replaceAll(artifactDir + sep, ''));
  }
  return [...lines].slice(-MAX_LINES).join('\n');
}

/** No watcher sees a program other than Node, so what it misses is known only from its output. */
export function parseComplaints(output: string, cwd: string): RunEvent[] {
  const names = COMPLAINTS.flatMap((pattern) => [...output.matchAll(pattern)]);
  return names.flatMap(([, name = '']): RunEvent[] => {
    const asFile: RunEvent = { action: 'read', subject: resolve(cwd, name), isRelative: true };
    return /[\\/]/.test(name) ? [asFile] : [{ action: 'run', subject: name }, asFile];
  });
}
