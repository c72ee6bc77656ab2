import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { findCaller, toPath, type Caller } from './caller.ts';
import {
  LOG_FILE,
  SETTINGS_FILE,
  type Action,
  type RunEvent,
  type WatchSettings,
} from './events.ts';

// A program may replace the functions of `fs`, as a test does with a mock.
const fs = { appendFileSync, existsSync };
export const settings: WatchSettings = JSON.parse(
  readFileSync(join(__dirname, SETTINGS_FILE), 'utf8'),
);
const writtenLines = new Set<string>();

/** Writes at once, because the process may be killed. Appends of several processes do not mix. */
export function log(event: RunEvent): void {
  const line = `${JSON.stringify(event)}\n`;
  if (writtenLines.has(line)) return;
  writtenLines.add(line);
  fs.appendFileSync(join(__dirname, LOG_FILE), line);
}

/** Logs an event of the current call, if the artifact's code made it, and not Node or a tool. */
export function logCall(event: RunEvent, caller: Caller | undefined = findCaller()): void {
  if (!caller) return;
  if (caller.from === undefined || isWithin(settings.sandbox, caller.from))
    log({ ...event, ...caller });
}

/**
 * Logs the use of a path that is missing, or that lies in the project. Looking before the call,
 * and not at its result, treats callbacks, promises and streams alike.
 */
export function logPath(action: Action, argument: unknown, pattern?: string): void {
  const path = toPath(argument);
  if (!path) return;
  const subject = resolve(path);
  const isRelative = !isAbsolute(path);
  if (isWithin(settings.sandbox, subject)) {
    const isMissing = !fs.existsSync(subject);
    if (isMissing || action === 'list') logCall({ action, subject, isRelative, pattern });
  } else if (action !== 'write' && isInProject(subject)) {
    logCall({ action: 'reach', subject });
  }
}

export function isInProject(path: string): boolean {
  return settings.projectDirs.some((dir) => isWithin(dir, path)) && fs.existsSync(path);
}

function isWithin(dir: string, path: string): boolean {
  return path === dir || path.startsWith(dir + sep);
}
