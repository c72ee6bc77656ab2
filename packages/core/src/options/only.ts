import picomatch from 'picomatch';
import type { Settings } from './settings.ts';

/** Whether the `only` option, a list of names and globs, lets this artifact be written. */
export function isWanted(only: Settings['only'], name: string): boolean {
  return only === undefined || only.includes(name) || picomatch.isMatch(name, [...only]);
}
