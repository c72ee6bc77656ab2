import { checkNoConflict, isRecord } from '../encoding/json.ts';
import { iniLibrary } from '../encoding/lazy-parsers.ts';
import { readSettingsFile } from './disk.ts';

/** Reads an .npmrc with the parser that npm uses. A missing file has no settings. */
export function readNpmrc(file: string): Record<string, unknown> {
  const source = readSettingsFile(file);
  if (!source) return {};
  checkNoConflict(source);
  const settings: Record<string, unknown> = iniLibrary().parse(source.text);
  // What stands under a `[section]` is no setting to any manager.
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => !isRecord(value)));
}
