import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { ACTIONS, type RunEvent } from '@package-splitter/runtime/watch/events';
import { ifPresent } from '../../../project/disk.ts';

const eventSchema = v.object({
  action: v.picklist(ACTIONS),
  // No file can have a NUL in its name, and `fs` throws when it is asked for one.
  subject: v.pipe(v.string(), v.excludes('\0')),
  from: v.optional(v.string()),
  line: v.optional(v.number()),
  isRelative: v.optional(v.boolean()),
  paths: v.optional(v.array(v.string())),
  pattern: v.optional(v.pipe(v.string(), v.nonEmpty())),
});

export function readEvents(logFile: string): RunEvent[] {
  return readLines(logFile).filter((line) => v.is(eventSchema, line));
}

/** A process that is killed while it writes may leave half a line, which is passed over. */
function readLines(logFile: string): unknown[] {
  const text = ifPresent(() => readFileSync(logFile, 'utf8')) ?? '';
  return [...new Set(text.split('\n'))].flatMap((line): unknown[] => {
    try {
      return [JSON.parse(line)];
    } catch {
      return [];
    }
  });
}
