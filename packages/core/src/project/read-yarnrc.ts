import { checkNoConflict } from '../encoding/json.ts';
import { readSettingsFile } from './disk.ts';

/** A quoted text, or a word. A `#` starts a comment only where a word would start. */
const TOKEN = String.raw`"(?:[^"\\]|\\.)*"|[^\s"#]\S*?`;
/** A line such as `key "value"` or `key: value # comment`. The groups are the key and the value. */
const SETTING_LINE = new RegExp(String.raw`^\s*(${TOKEN}):?\s+(${TOKEN})(?:\s|$)`);

/** Reads Yarn 1's .yarnrc, which is not an INI file. A missing file has no settings. */
export function readYarnrc(file: string): Record<string, unknown> {
  const source = readSettingsFile(file);
  if (!source) return {};
  checkNoConflict(source);
  const settings = source.text.split(/\r\n?|\n/).flatMap((line) => {
    const [, key, value] = SETTING_LINE.exec(line) ?? [];
    return key && value ? [[parseToken(key), parseToken(value)]] : [];
  });
  return Object.fromEntries(settings);
}

function parseToken(token: string): unknown {
  try {
    return JSON.parse(token);
  } catch {
    // It is a bare word, or has a backslash that escapes nothing, as in a Windows path.
    return token.replace(/^"(.*)"$/, '$1');
  }
}
