// Quick tests on text, which spare most scripts the search for paths.
import { FILE_FUNCTION_WORD } from './path-functions.ts';
import type { ScriptOwner } from './script-scan.ts';

const OWN_LOCATION = /__dirname|__filename|import\.meta|createRequire|module\.(?:filename|path)\b/;
/** `process.cwd()`, or `resolve` with a string or with nothing, other than that of a promise. */
const WORKING_FOLDER =
  /\bcwd\)?\(\)|(?<!Promise\.|require\.)\bresolve\)?\(\s*["'`]|path\.resolve\(\)/;
/** An app may import a function for files or paths under any name. */
const FILE_MODULE = /["'](?:node:)?(?:fs|path|child_process|worker_threads)\b/;

const MAX_PATH_LENGTH = 200;
const PATH_CHARACTERS = /^[\p{L}\d_.@*{][\p{L}\d_.@*{}()[\]!?,+|$/\0-]*$/u;
const MEDIA_TYPE =
  /^(?:application|audio|font|image|multipart|text|video)\/(?:\*|(?:vnd\.|x-)[^/]*)$/;

/** If this is false, the script has no path to record, other than mentions. */
export function mayBuildPaths(code: string, { isApp }: ScriptOwner): boolean {
  if (OWN_LOCATION.test(code) || WORKING_FOLDER.test(code)) return true;
  return isApp && (FILE_MODULE.test(code) || FILE_FUNCTION_WORD.test(code));
}

/** Whether a text looks like a relative path or glob, such as `./views` or `docs/*.yml`. */
export function looksLikePath(text: string): boolean {
  if (text.length > MAX_PATH_LENGTH || !text.includes('/')) return false;
  // A text with no name in it, such as `./` or a media type of two stars, would match everything.
  if (!PATH_CHARACTERS.test(text) || !/\p{L}/u.test(text) || MEDIA_TYPE.test(text)) return false;
  return text.startsWith('./') || /\*|\.(?:[a-z]\w*|\{.*\})$/i.test(text);
}
