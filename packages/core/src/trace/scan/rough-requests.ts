import { mayUseWorkingFolder } from './path-hints.ts';
import { mayRenameRequire } from './requires.ts';
import type { Load } from './script-scan.ts';

/**
 * The first group is the request of a `require` or an `import()`, the second of a static import.
 */
const LITERAL_LOAD =
  /\b(?:(?:require|import)\s*\(\s*["']([^"'\n\\]+)["']\s*\)|(?:from|import)\s*["']([^"'\n\\]+))/g;
const LOAD_CALL = /\b(?:require(?:\.resolve)?|import(?:\.meta\.resolve)?)\s*\(|\bfrom\s*\/\*/g;
/** Examples in comments would lead to whole other builds, and source maps are long. */
const COMMENT_AT_LINE_START = /^[ \t]*(?:\/\/.*|\/\*\*\s[^]*?\*\/)/gm;

/**
 * Lists every request that a script may make, and some more, as from its strings. That takes a
 * fraction of a scan's time, and does not tell when a load is made. Gives `undefined` if the script
 * may load in another way than by a plain string, or may use the working folder.
 */
export function listRoughRequests(text: string): Pick<Load, 'pattern' | 'by'>[] | undefined {
  const code = text.replace(COMMENT_AT_LINE_START, '');
  if (mayRenameRequire(code) || mayUseWorkingFolder(code)) return undefined;
  const loads = [...code.matchAll(LITERAL_LOAD)];
  const literalCalls = loads.filter(([, called]) => called !== undefined);
  if ((code.match(LOAD_CALL)?.length ?? 0) > literalCalls.length) return undefined;
  return loads.map(([load, called, imported = '']) => ({
    pattern: called ?? imported,
    by: load.startsWith('require') ? 'require' : 'import',
  }));
}
